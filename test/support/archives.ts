import { strToU8, zipSync } from 'fflate';
import { Bitmap } from 'ric-core';
import { toPng } from 'ric-core/convert';

/** A PNG that is known by its count of black pixels. */
export function bar(length: number) {
  const bitmap = new Bitmap({ left: 0, bottom: 0, width: 12, height: 1 });
  for (let x = 0; x < length; x++) bitmap.set(x, 0, true);
  return toPng(bitmap);
}

export const json = (value: unknown) => strToU8(JSON.stringify(value));

/** Where each record of a zip's directory starts. */
export function recordsOf(zip: Buffer) {
  const records = [];
  for (let at = -1; (at = zip.indexOf('PK\x01\x02', at + 1)) >= 0;) records.push(at);
  return records;
}

/** A zip whose directory states these unpacked sizes, so that a test need not pack so much. */
export function zipStating(files: Record<string, Uint8Array>, sizes: (number | undefined)[]) {
  const zip = Buffer.from(zipSync(files, { level: 0 }));
  for (const [index, at] of recordsOf(zip).entries())
    if (sizes[index]) zip.writeUInt32LE(sizes[index], at + 24);
  return zip;
}

/** A zip whose directory counts one file too few. */
export function zipHidingLast(files: Record<string, Uint8Array>) {
  const zip = Buffer.from(zipSync(files));
  zip[zip.length - 12]--;
  return zip;
}

const names = ['walk10', 'walk2', 'a/b'];
const sounds = [{ name: 'Meow', md5ext: 'ff.wav' }];
const hashed = { 'aa.png': bar(3), 'bb.png': bar(2), 'cc.png': bar(1), 'ff.wav': bar(9) };
const numbered = { '0.png': bar(3), '1.png': bar(2), '2.png': bar(1), '0.wav': bar(9), '3.png': bar(8) };
const sprite3 = {
  name: 'Cat',
  sounds,
  costumes: [
    { name: names[0], md5ext: 'cc.png' },
    { name: names[1], assetId: 'bb', dataFormat: 'png' },
    { name: names[2], md5ext: 'aa.png' },
  ],
};
const sprite2 = {
  objName: 'Cat',
  costumes: names.map((costumeName, at) => ({ costumeName, baseLayerID: 2 - at, baseLayerMD5: 'ee.png' })),
};
const backdrops = [
  { name: 'backdrop1', md5ext: 'cd21514d0531fdffb22204e0ec5ed84a.svg' },
  { name: 'Sky', md5ext: 'aa.png' },
];

/** In each, the costumes are bars of 1, 2 and 3 pixels. The projects also have a backdrop of 3. */
export const SCRATCH_FILES = {
  'a.sprite3': zipSync({ ...hashed, 'sprite.json': json(sprite3) }),
  'a.sprite2': zipSync({ nested: { ...numbered, 'sprite.json': json(sprite2) } }),
  'a.sb3': zipSync({
    ...hashed,
    'project.json': json({ targets: [{ isStage: true, name: 'Stage', costumes: backdrops }, sprite3] }),
  }),
  'a.sb2': zipSync({
    ...numbered,
    'project.json': json({
      objName: 'Stage',
      penLayerID: 3,
      costumes: [{ costumeName: 'Sky', baseLayerID: 0, baseLayerMD5: 'dd.png' }],
      children: [{ target: 'Cat', cmd: 'getVar:' }, sprite2],
    }),
  }),
};

export const costumesOf = (file: string) => ['walk10', 'walk2', 'a_b', ...(/\.sb/.test(file) ? ['Sky'] : [])];

export const IMAGE_ZIP = zipSync({
  'art/run/step1.png': bar(4),
  'art/walk10.png': bar(3),
  'art/walk2.PNG': bar(2),
  './art/../notes.txt': bar(9),
  'art/walk1.png': bar(1),
  'art/.hidden.png': bar(9),
  'art/.thumbnails/a.png': bar(9),
  '__MACOSX/art/._walk1.png': bar(9),
  '__MACOSX/b.png': bar(9),
});

const piskel = json({ modelVersion: 2, piskel: { name: 'bar', layers: [] } });

/** The header and the start of a frame. Its length comes first, and may read as the start of a RIC record. */
function aseprite(length: number) {
  const bytes = Buffer.alloc(length);
  bytes.writeUInt32LE(length);
  bytes.write('e0a5010010001000200001', 4, 'hex');
  bytes.write('faf1', 132, 'hex');
  return bytes;
}

export const EDITOR_PROJECTS: [string, string, Uint8Array][] = [
  ['a.piskel', 'In Piskel', piskel],
  ['piskel.png', 'In Piskel', piskel],
  ['download', 'In Piskel', piskel],
  ['odd.PISKEL', 'In Piskel', json({ other: 1 })],
  ['a.aseprite', 'In Aseprite', aseprite(700)],
  ['small', 'In Aseprite', aseprite(200)],
  ['large.gif', 'In Aseprite', aseprite(70_000)],
  ['odd.ase', 'In Aseprite', new Uint8Array(40).fill(200)],
  ['a.zip', 'In Aseprite', zipSync({ 'a.ase': aseprite(200) })],
];
