import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { makeFont } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { APP_FOLDER } from '../../build/paths';
import { bytesOf } from '../support/fixtures';

it('reads outlines in the bundled command, which has no node_modules beside it', async () => {
  const font = 'test/fixtures/making/thin-font/a.woff2';
  const command = [join(APP_FOLDER, 'ric.cjs'), 'font', font, '-o', '-'];
  const written = execFileSync(process.execPath, command, { stdio: 'pipe' });
  expect(new Uint8Array(written)).toEqual((await makeFont(bytesOf(font), { engine })).bytes);
});
