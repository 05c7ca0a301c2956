import { lazy, Suspense, type ComponentType, type ReactElement } from 'react';
import { ProgressDialog } from '../brick/progress-dialog';
import { ExportDialog } from '../convert/export-dialog';
import { GalleryExportDialog, SelectionExportDialog } from '../convert/gallery-export-dialog';
import { PrintDialog } from '../convert/print-dialog';
import { RenameDialog } from '../gallery/rename-dialog';
import { useEditorParts } from '../state/editing';
import { useSession, type DialogName } from '../state/dialogs';
import { About, ShortcutsDialog } from './help-dialogs';
import { QuestionDialog } from './question-dialog';

// Looking at a picture needs none of these, so they are not read at the start.
const ImportDialog = lazy(async () => ({ default: (await import('../import/import-dialog')).ImportDialog }));
const FontDialog = lazy(async () => ({ default: (await import('../import/font-dialog')).FontDialog }));

const DIALOGS: Record<DialogName, ComponentType> = {
  export: ExportDialog,
  'export-gallery': GalleryExportDialog,
  'export-selection': SelectionExportDialog,
  print: PrintDialog,
  rename: RenameDialog,
  resize: ResizeDialog,
  connect: lazy(async () => ({ default: (await import('../brick/connect-dialog')).ConnectDialog })),
  send: lazy(async () => ({ default: (await import('../brick/send-dialog')).SendDialog })),
  play: lazy(async () => ({ default: (await import('../brick/play-dialog')).PlayDialog })),
  'brick-work': ProgressDialog,
  mirror: lazy(async () => ({ default: (await import('../brick/mirror-dialog')).MirrorDialog })),
  shortcuts: ShortcutsDialog,
  about: About,
};

function ResizeDialog(): ReactElement | undefined {
  const editor = useEditorParts();
  return editor && <editor.ResizeDialog />;
}

export function Dialogs(): ReactElement {
  const question = useSession((session) => session.question);
  return (
    <>
      <Suspense>
        <CurrentDialog />
      </Suspense>
      {question && <QuestionDialog key={question.id} {...question} />}
    </>
  );
}

function CurrentDialog(): ReactElement | undefined {
  const name = useSession(({ dialog }) => dialog);
  const hasImports = useSession(({ imports }) => imports.length > 0);
  const font = useSession((session) => session.font);
  if (name) {
    const Dialog = DIALOGS[name];
    return <Dialog />;
  }
  return hasImports ? <ImportDialog /> : font && <FontDialog key={font.file?.name} given={font.file} />;
}
