import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { onStopRequest } from '../../../core/src/cli/stop-requests';
import { scratch } from '../../support/system';

it("takes a knock on the relay's pipe as Ctrl+C, but only while it listens", async () => {
  const pipe = join(process.platform === 'win32' ? '\\\\.\\pipe' : '', scratch(), 'stop');
  vi.stubEnv('RIC_STOP_PIPE', pipe);
  onTestFinished(() => void vi.unstubAllEnvs());
  const stop = vi.fn();
  const stopListening = onStopRequest(stop);
  await once(connect(pipe), 'close');
  expect(stop).toHaveBeenCalledOnce();
  stopListening();
  await expect(once(connect(pipe), 'connect')).rejects.toThrow('ENOENT');
});
