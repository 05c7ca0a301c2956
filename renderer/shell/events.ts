import type { AppEvent } from '../ipc';
import { runCommand } from '../state/commands';
import { offerContents } from '../state/document';
import {
  addEntries,
  changeEntries,
  closeGallery,
  endSearch,
  removeEntries,
  startGallery,
} from '../state/gallery';
import { notify } from '../state/notices';
import { queueImport, useSession } from '../state/session';

export function handleEvent(event: AppEvent): void {
  switch (event.type) {
    case 'opened':
      if (event.lone) offerContents(event.lone.entry.id, event.lone.contents);
      return startGallery(event.title, event.lone?.entry);
    case 'entries-added':
      return addEntries(event.entries);
    case 'entries-changed':
      return changeEntries(event.ids);
    case 'entries-removed':
      return removeEntries(event.ids);
    case 'search-ended':
      return endSearch();
    case 'closed':
      return closeGallery();
    case 'import-image':
      return queueImport(event.image);
    case 'recent-changed':
      return useSession.setState({ recent: event.recent });
    case 'command':
      return runCommand(event.command);
    case 'notice':
      return notify(event.message);
  }
}
