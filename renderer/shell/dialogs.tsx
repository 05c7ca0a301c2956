import type { ReactElement } from 'react';
import { ConnectDialog } from '../brick/connect-dialog';
import { MirrorDialog } from '../brick/mirror-dialog';
import { SendDialog } from '../brick/send-dialog';
import { ExportDialog } from '../convert/export-dialog';
import { GalleryExportDialog, SelectionExportDialog } from '../convert/gallery-export-dialog';
import { PrintDialog } from '../convert/print-dialog';
import { RenameDialog } from '../gallery/manage';
import { FontDialog } from '../import/font-dialog';
import { ImportDialog } from '../import/import-dialog';
import { useEditorParts } from '../state/editing';
import { useSession, type DialogName } from '../state/session';
import { About, ShortcutSheet } from './help-dialogs';
import { QuestionDialog } from './question-dialog';

const DIALOGS: Record<DialogName, () => ReactElement | undefined> = {
  export: ExportDialog,
  'export-gallery': GalleryExportDialog,
  'export-selection': SelectionExportDialog,
  print: PrintDialog,
  rename: RenameDialog,
  resize: ResizeDialog,
  connect: ConnectDialog,
  send: SendDialog,
  mirror: MirrorDialog,
  shortcuts: ShortcutSheet,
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
      <CurrentDialog />
      {question && <QuestionDialog key={question.title} {...question} />}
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
  return hasImports ? <ImportDialog /> : font && <FontDialog key={font.name} file={font} />;
}
