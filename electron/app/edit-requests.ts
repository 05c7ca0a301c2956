import { basename } from 'node:path';
import { areEqual } from 'ric-core/internal';
import type { FileDialogs } from '../files/file-dialogs';
import { keyOf, pathOf } from '../files/ids';
import { entryKindOf, readOrigin } from '../files/origins';
import type { Opener } from '../files/opener';
import { saveOver } from '../safekeeping/save-over';
import type { EditRequests } from '../ipc/contract';
import type { Handlers } from '../ipc/gateway';
import type { DraftStore, StoredDraft } from '../safekeeping/draft-store';
import { problemOf } from './file-requests';

/** What the editor may ask. */
export function editRequests(
  opener: Opener,
  dialogs: FileDialogs,
  drafts: DraftStore,
): Handlers<EditRequests> {
  let offered: StoredDraft | undefined;
  return {
    saveOver({ id, bytes, expected }) {
      const path = keyOf(id);
      return path && path === pathOf(id)
        ? saveOver(path, bytes, expected)
        : { problem: 'This is no file on disk.' };
    },
    async fileHolds({ id, bytes }) {
      const path = pathOf(id);
      const contents =
        path === undefined ? undefined : await readOrigin({ from: 'disk', path }, entryKindOf(path));
      return contents !== undefined && 'bytes' in contents && areEqual(contents.bytes, bytes);
    },
    openSaved: (id) => opener.openSaved(id),
    listNew: (file) => opener.listNew(file),
    unlistNew: (id) => opener.unlistNew(id),
    async chooseRicFont(source) {
      const [path] = await dialogs.toChooseRicFont(source);
      return path === undefined
        ? undefined
        : { name: basename(path), ...(await readOrigin({ from: 'disk', path }, 'ric')) };
    },
    noteEditing(id) {
      opener.guard.editedId = id;
    },
    dropUnsaved: () => drafts.drop(),
    answerLeave: (mayLeave) => opener.guard.answer(mayLeave),
    keepUnsaved: ({ id, ...work }) => problemOf(drafts.keep(work, pathOf(id))),
    async findUnsaved() {
      [offered] = await drafts.leftOver();
      return offered && { name: offered.name, bytes: offered.bytes, time: offered.time };
    },
    discardUnsaved: () => offered && drafts.drop(offered.key),
    async restoreUnsaved() {
      if (!offered || !(await opener.guard.mayLeave())) return undefined;
      const { key, path, name, bytes, text, original } = offered;
      const isReadable =
        path !== undefined && 'bytes' in (await readOrigin({ from: 'disk', path }, entryKindOf(name)));
      opener.show(
        isReadable
          ? { paths: [path], files: [] }
          : { title: 'Restored', paths: [], files: [{ name, bytes: original }] },
      );
      drafts.continueWith(key);
      return { name, bytes, text, original };
    },
  };
}
