import { join } from 'node:path';
import { renderPicture, toRgba } from 'ric-core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Report } from '../../../core/src/cli/printing';
import { serveThumbnails } from '../../../core/src/cli/thumbnail-server';
import { report, reportBytes } from '../../support/fixtures';
import { scratch } from '../../support/system';
import { connectToServer } from '../../support/thumbnail-handler';

function expected(scale: number) {
  const { width, height, data } = toRgba(renderPicture(report('plain')), { scale });
  return { width, height, greys: Buffer.from(data.filter((_, at) => at % 4 === 0)) };
}

it('enlarges, reduces and refuses files, one after another, until the handler hangs up', async () => {
  const { server, socket, ask } = await connectToServer((pipe) => serveThumbnails(pipe, 600_000));
  expect(await ask(reportBytes('plain'), 100)).toEqual(expected(12));
  for (const length of [0, 300_000])
    expect(await ask(Buffer.alloc(length, 'Only text. '), 100)).toMatchObject({ width: 0, height: 0 });
  expect(await ask(reportBytes('plain'), 4)).toEqual(expected(0.5));
  socket.end();
  expect(await server).toBe(0);
});

it('ends by itself when it is asked nothing', async () => {
  const { server, socket } = await connectToServer((pipe) => serveThumbnails(pipe, 1));
  expect(await server).toBe(0);
  socket.destroy();
});

it('fails with a reason if nobody listens, or a file is too long', async () => {
  const fail = vi.spyOn(Report.prototype, 'fail');
  onTestFinished(() => fail.mockRestore());
  expect(await serveThumbnails(join(scratch(), 'nobody'))).toBe(1);
  const { server, socket } = await connectToServer((pipe) => serveThumbnails(pipe));
  socket.end(Buffer.alloc(8, 255));
  expect(await server).toBe(1);
  expect(fail.mock.calls.join()).toMatch(/nobody.*file size limit/s);
});
