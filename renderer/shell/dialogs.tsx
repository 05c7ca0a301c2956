import type { ReactElement } from 'react';
import { ExportDialog } from '../convert/export-dialog';
import { GalleryExportDialog } from '../convert/gallery-export-dialog';
import { ImportDialog } from '../convert/import-dialog';
import { finishImport, useSession, type DialogName } from '../state/session';
import { About, ShortcutSheet } from './help-dialogs';

const DIALOGS: Record<DialogName, () => ReactElement | undefined> = {
  export: ExportDialog,
  'export-gallery': GalleryExportDialog,
  shortcuts: ShortcutSheet,
  about: About,
};

export function Dialogs(): ReactElement | undefined {
  const name = useSession(({ dialog }) => dialog);
  const image = useSession(({ imports }) => imports[0]);
  if (name) {
    const Dialog = DIALOGS[name];
    return <Dialog />;
  }
  return image && <ImportDialog key={image.key} image={image} onDone={finishImport} />;
}
