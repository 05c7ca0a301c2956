// The three ways in which a draft begins: from the shown file, from nothing, and from what a crash left.
import { parseRic, writeRic } from 'ric-core';
import { blankPicture } from 'ric-core/edit/internal';
import { decodeText } from 'ric-core/script/internal';
import { ipc, type Entry } from '../ipc';
import { shownPicture, useDocument } from '../state/document';
import { currentDraft, type Version } from '../state/editing';
import { useGallery, type Item } from '../state/gallery';
import { notify } from '../state/notices';
import { openSource } from '../state/sections';
import { beginDraft, commit } from './draft';
import { leave } from './saving';
import { whenStoreHas } from './when-store-has';

const NEW_NAME = 'Untitled.ric';

export function versionIn({ kind }: Entry, bytes: Uint8Array, lastGood = blankPicture()): Version {
  return kind === 'script'
    ? { file: lastGood, text: decodeText(bytes), fault: 'uncompiled' }
    : { file: parseRic(bytes) };
}

export async function startEditing(): Promise<void> {
  const { selected: item } = useGallery.getState();
  const picture = shownPicture();
  if (!item || useDocument.getState().isLoading) return;
  const [contents] = item.kind === 'script' || !picture ? await ipc.readFiles([item.id]) : [picture];
  if (!contents || useGallery.getState().selected !== item || currentDraft()) return;
  if ('problem' in contents) return notify(contents.problem);
  beginDraft(item, versionIn(item, contents.bytes, picture?.file), contents.bytes);
  if (!picture || picture.outdatedBy) openSource();
}

/** The file that takes the place of `before` on the canvas. */
function nextShown(before: Item | undefined): Promise<Item> {
  return whenStoreHas(useDocument, ({ shown, isLoading }) => {
    const { selected } = useGallery.getState();
    return !isLoading && selected !== before && shown?.item === selected ? selected : undefined;
  });
}

export async function newPicture(): Promise<void> {
  if (!(await leave())) return;
  const before = useGallery.getState().selected;
  await ipc.openBytes({ title: 'Untitled', files: [{ name: NEW_NAME, bytes: writeRic(blankPicture()) }] });
  await nextShown(before);
  await startEditing();
}

export async function restore(): Promise<void> {
  const before = useGallery.getState().selected;
  const work = await ipc.restoreUnsaved();
  if (!work) return;
  const item = await nextShown(before);
  const { original, bytes, text } = work;
  // It starts from what the file held then, so that a change on disk since is not overwritten unasked.
  beginDraft(item, versionIn(item, original), original);
  commit({ file: parseRic(bytes), text, ...(text !== undefined && { fault: 'uncompiled' }) });
}
