import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { BLANK, editing, ink, press } from '../support/editing';
import { scratch } from '../support/system';

it('names the limit of a file dropped while editing, and keeps the drawing', async () => {
  const copies = (count: number, extension: string, bytes: Uint8Array) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.${extension}`, bytes]));
  const longName = `${'a'.repeat(60_000)}.zip`;
  const folder = scratch({
    'entries.zip': zipSync({ [longName]: zipSync(copies(1000, 'ric', BLANK)) }),
    'big.ric': new Uint8Array(4_000_000),
    'imports.nxc': '#import "big.ric"\n'.repeat(1000),
  });
  const { app } = await editing('a.ric', { 'a.ric': BLANK });
  await press(app, 'Enter', 'ArrowRight', 'Control+ArrowUp', 'Enter', 'Delete');
  await expect.poll(() => ink(app)).toBe(10);

  for (const [name, limit] of [
    ['entries.zip', 'entry limit'],
    ['imports.nxc', 'program size limit'],
  ]) {
    await app.drop(join(folder, name));
    await expect
      .poll(() => app.text('.notices'))
      .toContain(`“${name}” cannot be opened. The file is over the ${limit}`);
    expect(await ink(app)).toBe(10);
  }
});
