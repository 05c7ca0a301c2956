import { makeFont } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { SYSTEM_FONTS } from '../../../build/tools/catalogue';
import { withFaceFirst } from '../../../core/src/font/face-by-name';
import { bytesOf } from '../../support/fixtures';

function collectionOf(fonts: Uint8Array[]) {
  const header = 12 + 4 * fonts.length;
  const file = Buffer.concat([Buffer.alloc(header), ...fonts]);
  file.write('ttcf\0\x01');
  file.writeUInt32BE(fonts.length, 8);
  let start = header;
  for (const [index, font] of fonts.entries()) {
    file.writeUInt32BE(start, 12 + 4 * index);
    for (let table = 0; table < file.readUInt16BE(start + 4); table++) {
      const offsetAt = start + 20 + 16 * table;
      file.writeUInt32BE(file.readUInt32BE(offsetAt) + start, offsetAt);
    }
    start += font.length;
  }
  return file;
}

it('draws the named face of a collection', { tags: ['otf2bdf'] }, async () => {
  const [sans, bold] = ['.ttf', '-Bold.ttf'].map((end) => bytesOf(SYSTEM_FONTS.sans.replace('.ttf', end)));
  const made = async (file: Uint8Array) => (await makeFont(file, { engine, codes: [65, 103] })).bytes;
  const both = collectionOf([sans, bold]);
  expect(await made(withFaceFirst(both, 'DejaVuSans-Bold'))).toEqual(await made(bold));
  expect(await made(withFaceFirst(both, 'DejaVuSans'))).toEqual(await made(sans));
});
