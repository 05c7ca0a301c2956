import { FORMATS } from 'ric-core';
import { plural } from 'ric-core/internal';
import type { DraggedFile, Entry } from '../ipc';
import type { Item } from '../model/gallery-item';
import type { App } from '../state/commands';

/** The most files that a drag may have to convert, since the user holds the button meanwhile. */
const MOST_CONVERTED = 200;

/** Leaves the overview for the selected file. */
export function viewSelected({ gallery }: App): void {
  if (gallery.state.layout === 'overview') gallery.setLayout('from-overview');
}

/** Closes the rename dialog, or returns why the file cannot have that name. */
export async function renameFile(app: App, file: Entry, name: string): Promise<string | undefined> {
  const failure = name === file.name ? undefined : await app.ipc.renameFile({ id: file.id, name });
  if (!failure) app.dialogs.close();
  return failure?.problem;
}

/** Asks even about one file, since Delete may have been meant for pixels. */
export async function trashSelection({ gallery, dialogs, notices, ipc }: App): Promise<void> {
  const files = gallery.selection;
  const nameFirst = (count: number): string => (count === 1 ? `“${files[0]!.name}”` : plural(count, 'file'));
  const title = `Move ${nameFirst(files.length)} to the trash?`;
  const text = `You can take ${files.length === 1 ? 'it' : 'them'} out of the trash again.`;
  if ((await dialogs.ask({ title, text, files, answers: { trash: 'Move to Trash' } })) !== 'trash') return;

  let moved = 0;
  for (const file of files) {
    const failure = await ipc.trashFile(file.id);
    if (failure) {
      notices.tell(`“${file.name}” is still there. ${failure.problem}`);
      break;
    }
    moved++;
  }
  if (moved > 0) notices.confirm(`Moved ${nameFirst(moved)} to the trash.`);
}

/** Starts the system's drag, with the whole selection if `item` is part of it. `icon` is a PNG. */
export async function dragFilesOut(app: App, item: Item, asPng: boolean, icon: Uint8Array): Promise<void> {
  const { gallery, notices, ipc } = app;
  const items = gallery.selection.includes(item) ? gallery.selection : [item];
  if (items.filter(({ onDisk }) => asPng || onDisk !== 'itself').length > MOST_CONVERTED)
    return notices.tell(
      `Up to ${MOST_CONVERTED} such files can be dragged at once. For more, use File › Export.`,
    );
  const files = await Promise.all(items.map((each) => draggedFile(app, each, asPng ? 'png' : 'ric')));
  const failure = await ipc.startDrag({ files: files.flat(), icon });
  if (failure) notices.tell(failure.problem);
}

/** A file that is no picture goes as it is, or if a PNG was wanted, not at all. */
async function draggedFile(app: App, item: Item, format: 'png' | 'ric'): Promise<DraggedFile[]> {
  if (format === 'ric' && item.onDisk === 'itself') return [{ id: item.id }];
  const [contents] = await app.loader.readWithEdits([item]);
  const choice = { format, scale: FORMATS.png.usualScale };
  return app.converter.exportEntry(item, contents!, choice, app.preferences.state).then(
    ({ bytes }) => [{ id: item.id, made: { format, bytes } }],
    () => (format === 'ric' ? [{ id: item.id }] : []),
  );
}
