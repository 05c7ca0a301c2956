import { lazy, Suspense, type ComponentType, type ReactElement } from 'react';
import { ProgressDialog } from '../brick/progress-dialog';
import { ExportDialog } from '../convert/export-dialog';
import { GalleryExportDialog, SelectionExportDialog } from '../convert/gallery-export-dialog';
import { PrintDialog } from '../convert/print-dialog';
import { RenameDialog } from '../gallery/rename-dialog';
import type { Dialog } from '../state/dialogs';
import { useDialogs, useEditorParts } from '../state/hooks';
import { About, GuidePicture, ShortcutsDialog } from './help-dialogs';
import { QuestionDialog } from './question-dialog';

// Looking at a picture needs none of these, so they are not read at the start.
const ImportDialog = lazy(async () => ({ default: (await import('../import/import-dialog')).ImportDialog }));
const FontDialog = lazy(async () => ({ default: (await import('../import/font-dialog')).FontDialog }));

const DIALOGS: { [Name in Dialog['name']]: ComponentType<Dialog & { name: Name }> } = {
  export: ExportDialog,
  'export-gallery': GalleryExportDialog,
  'export-selection': SelectionExportDialog,
  print: PrintDialog,
  rename: RenameDialog,
  resize: ResizeDialog,
  connect: lazy(async () => ({ default: (await import('../brick/connect-dialog')).ConnectDialog })),
  send: lazy(async () => ({ default: (await import('../brick/send-dialog')).SendDialog })),
  play: lazy(async () => ({ default: (await import('../brick/play-dialog')).PlayDialog })),
  players: lazy(async () => ({ default: (await import('../brick/players-dialog')).PlayersDialog })),
  'brick-progress': ProgressDialog,
  mirror: lazy(async () => ({ default: (await import('../brick/mirror-dialog')).MirrorDialog })),
  shortcuts: ShortcutsDialog,
  about: About,
  'guide-picture': GuidePicture,
};

function ResizeDialog(): ReactElement | undefined {
  const editor = useEditorParts();
  return editor && <editor.ResizeDialog />;
}

export function Dialogs(): ReactElement {
  const question = useDialogs((dialogs) => dialogs.question);
  return (
    <>
      <Suspense>
        <CurrentDialog />
      </Suspense>
      {question && <QuestionDialog key={question.key} question={question} />}
    </>
  );
}

function CurrentDialog(): ReactElement | undefined {
  const dialog = useDialogs((dialogs) => dialogs.dialog);
  const hasImports = useDialogs(({ imports }) => imports.length > 0);
  const font = useDialogs((dialogs) => dialogs.font);
  if (dialog) {
    const Shown = DIALOGS[dialog.name] as ComponentType<Dialog>;
    return <Shown {...dialog} />;
  }
  return hasImports ? <ImportDialog /> : font && <FontDialog key={font.file?.name} given={font.file} />;
}
