// read-one.js READER FILE: prints the processor time that reading the file takes, and the process's peak memory.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parseRic, readDocument } from 'ric-core';
import { importFile, picturesInProgram } from 'ric-core/convert';
import { makeFont } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { compileScript } from 'ric-core/script';
import { searchArchive } from 'ric-core/zip';

async function unpack(bytes: Uint8Array) {
  for (const entry of (await searchArchive(bytes)).entries) await entry.open();
}
const importImage = (bytes: Uint8Array) => importFile('image', bytes, { engine });

const READERS: Record<string, (bytes: Uint8Array) => unknown> = {
  RIC: parseRic,
  RICScript: compileScript,
  'C array': picturesInProgram,
  NXC: picturesInProgram,
  Zip: unpack,
  'Nested zip': unpack,
  PNG: importImage,
  GIF: importImage,
  BDF: (bytes) => makeFont(bytes, { engine }),
  RGF: importImage,
  Document: (bytes) => assert.equal(readDocument(parseRic(bytes)).kind, 'animation'),
};

const [name, path] = process.argv.slice(2);
const bytes = new Uint8Array(readFileSync(path));
// Starting the engine takes the same time at any size, which would flatter the ratio.
if (READERS[name] === importImage) await engine();
const start = process.cpuUsage();
await READERS[name](bytes);
const { user, system } = process.cpuUsage(start);
console.log(
  JSON.stringify({ ms: (user + system) / 1000, megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }),
);
