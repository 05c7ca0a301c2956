// The three ways in which a draft begins: from the shown file, from something new, and from what a crash left.
import { parseRic, writeRic } from 'ric-core';
import { blankPicture } from 'ric-core/edit/internal';
import { ipc } from '../../ipc';
import { zoomTo } from '../../state/camera';
import { stopPlaying, useControls } from '../../state/controls';
import { inputsOf, shownPicture, useDocument } from '../../state/display';
import { currentDraft } from '../../state/editing';
import { setLayout, useGallery } from '../../state/gallery';
import { dismissOld, notify } from '../../state/notices';
import { openSource } from '../../state/inspector';
import { clearMarks } from '../../state/selection';
import { useTools } from '../tools/settings';
import { contentIn, contentOf, typedContent } from './content';
import { dispatch, setDraft } from './runner';
import { begun, type Beginning } from './machine';
import { leave } from './saving';
import { whenStoreHas } from '../when-store-has';

const LETTER_A = 65;

function begin(beginning: Omit<Beginning, 'page'>, frame = 0): void {
  const isFont = beginning.content.document.kind === 'font';
  stopPlaying();
  dismissOld();
  clearMarks();
  if (useGallery.getState().layout === 'overview') setLayout('panes');
  if (isFont || beginning.newId !== undefined) zoomTo('fit');
  useControls.setState({ recordCount: undefined });
  useTools.setState({
    tool: 'pencil',
    isBlack: true,
    mirrorsAcross: false,
    mirrorsUpright: false,
    playing: undefined,
  });
  setDraft(begun({ ...beginning, page: isFont ? LETTER_A : frame }));
}

export async function startEditing(): Promise<void> {
  const wanted = useGallery.getState().selected?.id;
  // A brick or a slow disk may still be delivering it.
  if (useDocument.getState().isLoading)
    await whenStoreHas(useDocument, ({ isLoading }) => !isLoading || undefined);
  const { selected: item } = useGallery.getState();
  const picture = shownPicture();
  if (!item || item.id !== wanted) return;
  const [contents] = item.kind === 'script' || !picture ? await ipc.readFiles([item.id]) : [picture];
  if (!contents || useGallery.getState().selected !== item || currentDraft()) return;
  if ('problem' in contents) return notify(contents.problem);
  const content = contentIn(
    item,
    contents.bytes,
    item.kind === 'script' ? picture && contentOf(picture.file) : undefined,
  );
  begin(
    { item, content, saved: content, savedBytes: contents.bytes },
    picture && inputsOf(picture).values[0],
  );
  if (!picture || picture.outdatedBy) openSource();
}

export function newPicture(): Promise<void> {
  return editNew('Untitled.ric', writeRic(blankPicture()), false);
}

/** It joins whatever the gallery shows. `isWork` says whether the user would miss it as it is. */
export async function editNew(name: string, bytes: Uint8Array, isWork = true): Promise<void> {
  if (!(await leave())) return;
  const newId = await ipc.listNew({ name, bytes });
  const item = await whenStoreHas(useGallery, ({ items }) => items.find(({ id }) => id === newId));
  const content = contentIn(item, bytes);
  if (await leave()) begin({ item, newId, content, saved: isWork ? undefined : content, savedBytes: bytes });
}

export async function restore(): Promise<void> {
  const before = useGallery.getState().selected;
  const work = await ipc.restoreUnsaved();
  if (!work) return;
  const item = await whenStoreHas(useDocument, ({ shown, isLoading }) => {
    const { selected } = useGallery.getState();
    return !isLoading && selected !== before && shown?.item === selected ? selected : undefined;
  });
  const { original, bytes, text } = work;
  // It starts from what the file held then, so that a change on disk since is not overwritten unasked.
  const content = contentIn(item, original);
  // Without a file, even that is held nowhere else.
  begin({ item, content, saved: item.onDisk ? content : undefined, savedBytes: original });
  const restored = contentOf(parseRic(bytes));
  dispatch({
    type: 'edited',
    edited: { content: text === undefined ? restored : typedContent(text, restored) },
  });
}
