import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { natureOf, parseRic } from 'ric-core';
import { buildSamples } from '../../renderer/welcome/samples';
import { App } from '../support/app';
import { bytesOf, corpusFiles, hasCorpus, ROOT } from '../support/fixtures';

export const PICTURES = hasCorpus ? corpusFiles().map(bytesOf) : buildSamples().map(({ bytes }) => bytes);
export const STILLS = PICTURES.filter((bytes) => natureOf(parseRic(bytes)).kind === 'picture');

export const EMPTY_WINDOW = join(ROOT, 'test/bench/empty-window');
export const BARE_SHEET = join(ROOT, 'test/bench/bare-sheet');

const workspace = mkdtempSync(join(tmpdir(), 'ric-bench-'));
process.on('exit', () => rmSync(workspace, { recursive: true, force: true }));

export const freshFolder = () => mkdtempSync(join(workspace, 'folder-'));

export function fileWith(name: string, bytes: Uint8Array, folder = freshFolder()) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

/** One flat folder of `count` files, which repeat the pictures. */
export function folderOf(count: number, pictures = PICTURES) {
  const folder = join(workspace, `${count} files of ${pictures.length}`);
  if (existsSync(folder)) return folder;
  mkdirSync(folder);
  for (let index = 0; index < count; index++)
    fileWith(`picture ${index}.ric`, pictures[index % pictures.length], folder);
  return folder;
}

/** Runs `work` in a newly started app with default settings. */
export async function withApp<Result>(
  args: string[],
  work: (app: App) => Promise<Result>,
  env?: Record<string, string>,
) {
  const app = await App.launch(args, { profile: freshFolder(), env });
  try {
    // What is left of starting up is not the work's doing.
    await app.page.waitForTimeout(700);
    return await work(app);
  } finally {
    await app.electron.close();
  }
}

/** 10,000 files in 100 folders. */
export function groupedFolder() {
  const root = join(workspace, 'grouped');
  for (let group = 0; group < 100 && !existsSync(join(root, '99')); group++)
    cpSync(folderOf(100), join(root, String(group)), { recursive: true });
  return root;
}

export async function showGroupedSheet(app: App) {
  await app.page.getByLabel('Sort by').selectOption('folder');
  await app.button('Contact sheet').click();
}
