import { MemorySource } from 'ric-core';
import { expect, it } from 'vitest';
import { offerImages } from '../../electron/files/imports';

it('unpacks no image that would pass the limit of one import, and goes on with the next', async () => {
  const opened: string[] = [];
  const sources = [30e6, 30e6, 30e6, 1].map((size, at) => {
    const name = `${at}.png`;
    const open = async () => (opened.push(name), new MemorySource(new Uint8Array(size)));
    const entry = { name, path: name, folders: [], size, modified: new Date(), open };
    return { name, origin: { from: 'archive', entry } as const };
  });
  const sent: unknown[] = [];
  await offerImages(sources, (event) =>
    sent.push(event.type === 'import-images' ? event.images.map(({ name }) => name) : event),
  );
  expect(opened).toEqual(['0.png', '1.png', '3.png']);
  expect(sent).toEqual([{ type: 'notice', message: expect.stringMatching(/“2.png” .* 64 MiB/) }, opened]);
});
