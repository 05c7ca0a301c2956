// Makes the editor, and says what follows each change of the draft.
import './editor.css';
import './bottom-strip.css';
import { lazy, Suspense } from 'react';
import { writeRic } from 'ric-core';
import { coalesce } from '../model/coalesce';
import { frameCountOf, isUnsaved, type Draft } from '../model/draft';
import type { App } from '../state/commands';
import { Values } from '../state/store';
import { Converter } from '../workers/converter';
import { escape, isTicked, runAction } from './actions';
import { BottomStrip } from './bottom-strip';
import type { Editor } from './context';
import { editNew, restore } from './draft/opening';
import { followView } from './draft/paint-target';
import { DraftRunner } from './draft/runner';
import { checkDisk, keepUnsaved } from './draft/safekeeping';
import { endDraft, leave } from './draft/saving';
import { showDraft, showPaper } from './draft/show-on-canvas';
import { offerImage } from './dropped-image';
import { EditBar } from './edit-bar';
import { FramePlayback } from './frames/playback';
import { narrowPanes } from './narrow-panes';
import { Overlay } from './overlay';
import { RecordButtons } from './records/record-buttons';
import { RecordFields } from './records/record-fields';
import { ResizeDialog } from './resize-dialog';
import { FIRST_SETTINGS } from './settings';
import { compileSource } from './source/actions';
import { attachInput } from './tools/input';
import { ToolDriver } from './tools/tool-driver';
import { ToolBox } from './tools/tool-box';

const CodeEditor = lazy(() => import('./source/source-editor'));

export function attachEditor(app: App): Editor {
  const { editing, gallery, display, loader, camera, ipc } = app;
  const compileSoon = coalesce(() => compileSource(editor));
  const keepSoon = coalesce(() => keepUnsaved(editor));
  const checkDiskSoon = coalesce(() => checkDisk(editor));

  function afterChange(before: Draft | undefined): void {
    const { draft } = editing;
    if (frameCountOf(draft) < 2) editor.playback.stop();
    if (draft?.item.id !== before?.item.id) {
      void ipc.noteEditing(draft?.item.id);
      gallery.followEditedFile();
    }
    if (!draft !== !before) {
      camera.changeViewport({ isEdited: !!draft });
      narrowPanes(app);
    }
    if (isUnsaved(before) && !isUnsaved(draft)) void ipc.dropUnsaved();
    if (!draft) {
      editor.imageReader.stop();
      display.stopDrawing();
      return loader.show(gallery.state.selected, false, true);
    }
    showDraft(editor, draft, before);
    followView(editor);
    const { content } = draft.history.present;
    if (content.fault === 'uncompiled') compileSoon();
    const isKept =
      isUnsaved(before) && before!.item === draft.item && before!.history.present.content === content;
    if (isUnsaved(draft) && !isKept) keepSoon();
  }

  const editor: Editor = {
    ...app,
    runner: new DraftRunner(app, afterChange),
    compiler: new Converter(ipc, app.startThread),
    imageReader: new Converter(ipc, app.startThread),
    settings: new Values(FIRST_SETTINGS),
    playback: new FramePlayback(() => showPaper(editor)),
    pen: new ToolDriver(() => editor),
    parts: {
      ...{ EditBar, ToolBox, Overlay, BottomStrip, RecordButtons, RecordFields, ResizeDialog },
      SourceEditor: () => (
        <Suspense>
          <CodeEditor />
        </Suspense>
      ),
      attachInput: (canvas) => attachInput(editor, canvas),
    },
    run: (name) => runAction(editor, name),
    isTicked: (name) => isTicked(editor, name),
    escape: () => escape(editor),
    editNew: (file) => editNew(editor, file),
    offerImage: (image) => offerImage(editor, image),
    restore: () => restore(editor),
    editedBytes: () => writeRic(editor.runner.file),
    noteFile(item) {
      if (item) editor.runner.dispatch({ type: 'renamed', item });
      checkDiskSoon();
    },
    followView: () => followView(editor),
    narrowPanes: () => narrowPanes(app),
    leave: () => leave(editor),
    leaveSaved: () => void endDraft(editor),
  };
  editing.attach(editor);
  app.commands.showInMenus(editor.settings);
  return editor;
}
