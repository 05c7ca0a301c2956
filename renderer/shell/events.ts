import type { AppEvent } from '../ipc';
import type { App } from '../state/commands';

/** Turns each event of the main process into an action. */
export function handleEvent(app: App, event: AppEvent): void {
  const { gallery, editing, dialogs, notices, brick } = app;
  switch (event.type) {
    case 'opened':
      // A draft goes on in the file that it has just been saved as.
      if (event.lone?.entry.id !== editing.draft?.item.id) editing.leaveIfSaved();
      // After opening something, arrows browse, wherever the focus was.
      if (!editing.draft && !dialogs.isAnyOpen) app.moveFocus();
      notices.dismissRead();
      if (event.lone) app.loader.offer(event.lone.entry.id, event.lone.contents);
      return gallery.start(event.title, event.lone?.entry, event.isBrick);
    case 'entries-added':
      return gallery.addEntries(event.entries);
    case 'entries-changed':
      return gallery.changeEntries(event.ids);
    case 'entries-removed':
      gallery.removeEntries(event.ids);
      return editing.state.editor?.noteFile();
    case 'entry-moved':
      return gallery.moveEntry(event.entry);
    case 'select-when-found':
      return gallery.selectWhenFound(({ id }) => id === event.id);
    case 'presence':
      gallery.noteGone(event.gone);
      return editing.state.editor?.noteFile();
    case 'search-ended':
      return gallery.endSearch();
    case 'closed':
      editing.leaveIfSaved();
      return gallery.close();
    case 'may-leave':
      return void editing.state.editor!.leave().then(app.ipc.answerLeave);
    case 'import-images':
      if (editing.draft && event.images.length === 1 && !dialogs.isAnyOpen)
        return void editing.state.editor!.offerImage(event.images[0]!);
      return dialogs.queueImports(event.images);
    case 'make-font':
      return dialogs.openFont(event.file);
    case 'recent-changed':
      return app.about.put({ recent: event.recent });
    case 'brick':
      return brick.noteConnection(event.info, event.problem);
    case 'brick-progress':
      return brick.noteProgress(event.progress);
    case 'command':
      return app.commands.run(event.command);
    case 'full-screen':
      return app.windowState.put({ isFullScreen: event.isFullScreen });
    case 'notice':
      return notices.tell(event.message, { about: event.about });
  }
}
