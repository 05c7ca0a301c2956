// Bundled and run by Windows Node, on drive E:. Any failure throws.
import assert from 'node:assert/strict';
import { chmodSync, closeSync, mkdirSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { writeFileAtomic } from 'ric-core/node';
import { renameFile } from '../../electron/files/rename-and-trash';
import { saveOver } from '../../electron/safekeeping/save-over';
import { DraftStore } from '../../electron/safekeeping/draft-store';

/** libuv's flag for opening a file without sharing it, as a scanner or an old tool does. */
const EXCLUSIVELY = 0x10000000;
const [one, two] = [Uint8Array.of(1), Uint8Array.of(2)];

async function main() {
  assert.equal(process.platform, 'win32');
  mkdirSync('E:\\диск');
  const path = 'E:\\диск\\a.ric';
  writeFileAtomic(path, one, { flush: true });
  assert.throws(() => writeFileAtomic('E:\\ДИСК\\A.RIC', two), /already exists/);
  assert.equal(await saveOver(path, two, two), 'changed');
  assert.equal(await saveOver(path, two, one), 'saved');

  const held = openSync(path, EXCLUSIVELY);
  assert.match(JSON.stringify(await saveOver(path, one, two)), /Another program is using the file/);
  closeSync(held);
  chmodSync(path, 0o444);
  assert.match(JSON.stringify(await saveOver(path, one, two)), /was not saved/);
  chmodSync(path, 0o666);
  assert.deepEqual([...readFileSync(path)], [2]);

  await assert.rejects(renameFile(path, 'con.v2'), /device of Windows/);
  await renameFile(path, 'b');
  assert.deepEqual(readdirSync('E:\\диск'), ['b.ric']);

  await new DraftStore('E:\\unsaved').keep({ name: 'b.ric', bytes: one, original: two }, path);
  assert.equal((await new DraftStore('E:\\unsaved').leftOver())[0].path, path);
  console.log('All is well.');
}

void main();
