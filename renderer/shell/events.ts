import { ipc, type AppEvent } from '../ipc';
import { noteBrick } from '../state/brick';
import { noteProgress } from '../state/brick-work';
import { runCommand } from '../state/commands';
import { offerContents } from '../state/display';
import { currentDraft, leaveIfSaved, useEditing } from '../state/editing';
import {
  addEntries,
  changeEntries,
  closeGallery,
  endSearch,
  moveEntry,
  removeEntries,
  selectWhenFound,
  startGallery,
  useGallery,
} from '../state/gallery';
import { dismissOld, notify } from '../state/notices';
import { queueImports, useSession } from '../state/dialogs';
import { releaseFocus } from './keys';

export function handleEvent(event: AppEvent): void {
  switch (event.type) {
    case 'opened':
      // A draft goes on in the file that it has just been saved as.
      if (event.lone?.entry.id !== currentDraft()?.item.id) leaveIfSaved();
      if (!currentDraft()) releaseFocus();
      dismissOld();
      if (event.lone) offerContents(event.lone.entry.id, event.lone.contents);
      return startGallery(event.title, event.lone?.entry, event.isBrick);
    case 'entries-added':
      return addEntries(event.entries);
    case 'entries-changed':
      return changeEntries(event.ids);
    case 'entries-removed':
      return removeEntries(event.ids);
    case 'entry-moved':
      return moveEntry(event.entry);
    case 'select-when-found':
      return selectWhenFound(({ id }) => id === event.id);
    case 'presence':
      return useGallery.setState({ gone: event.gone });
    case 'search-ended':
      return endSearch();
    case 'closed':
      leaveIfSaved();
      return closeGallery();
    case 'may-leave':
      return void useEditing.getState().parts!.leave().then(ipc.answerLeave);
    case 'import-images':
      return queueImports(event.images);
    case 'make-font':
      return useSession.setState({ font: { file: event.file } });
    case 'recent-changed':
      return useSession.setState({ recent: event.recent });
    case 'brick':
      return noteBrick(event.info, event.problem);
    case 'brick-progress':
      return noteProgress(event.progress);
    case 'command':
      return runCommand(event.command);
    case 'notice':
      return notify(event.message);
  }
}
