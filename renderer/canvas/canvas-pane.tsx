import './canvas.css';
import { FileWarning } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { documentOf } from '../model/draft';
import type { Shown } from '../model/shown';
import { useApp, useDisplay, useEditing, useEditorParts, useGallery, usePictureAlone } from '../state/hooks';
import { Message } from '../ui/message';
import { noFilesMessage } from '../ui/no-files-message';
import { FaultyLine } from './faulty-line';
import { Stage } from './stage';
import { Toolbar } from './toolbar';

/** `children` lie under the picture while it is only being viewed. */
export function CanvasPane({ children }: { readonly children: ReactNode }): ReactElement {
  const editor = useEditorParts();
  const isAlone = usePictureAlone();
  // Frames and letters look the same in every view and on either firmware.
  const hasViews = useEditing(({ draft }) => (documentOf(draft)?.kind ?? 'records') === 'records');
  return (
    <section className="canvas-pane column" aria-label="Canvas">
      {hasViews && !isAlone && <Toolbar />}
      {editor && <editor.EditBar />}
      <div className="workspace">
        {editor && <editor.ToolBox />}
        <Content />
      </div>
      {editor ? <editor.BottomStrip /> : !isAlone && <div className="under-canvas">{children}</div>}
    </section>
  );
}

function Content(): ReactElement {
  const app = useApp();
  const shown = useDisplay((display) => display.shown);
  const isLoading = useDisplay((display) => display.isLoading);
  const isSearching = useGallery((gallery) => gallery.isSearching);
  const isEmpty = useGallery(({ items }) => items.length === 0);
  const editor = useEditorParts();
  const gone = useGallery((gallery) => gallery.gone);
  useListSiblingsAfter(isSearching && !isLoading ? shown : undefined);

  return (
    <div className="stage">
      {shown && 'scene' in shown && (
        <>
          <Stage picture={shown} />
          {editor && <editor.Overlay />}
        </>
      )}
      {shown && 'problem' in shown && (
        <Message icon={FileWarning} title={shown.title} text={shown.problem}>
          {shown.mistake && <FaultyLine mistake={shown.mistake} />}
          {shown.mistake && <button onClick={() => app.commands.run('edit')}>Edit the script</button>}
          {shown.isImage && (
            <button onClick={() => void app.ipc.importListed(shown.item.id)}>Convert…</button>
          )}
        </Message>
      )}
      {isEmpty && !isSearching && !editor && <Message {...noFilesMessage(gone)} />}
      {(isLoading || (isEmpty && isSearching && !editor)) && (
        <p className="stage-busy centred muted appears-late">{isLoading ? 'Drawing…' : 'Searching…'}</p>
      )}
    </div>
  );
}

/** A lone file's folder is listed only once the file is on screen, so that its size cannot delay that. */
function useListSiblingsAfter(shown: Shown | undefined): void {
  const { ipc } = useApp();
  const item = shown?.item;
  useEffect(() => {
    if (item) requestAnimationFrame(() => setTimeout(() => void ipc.findSiblings()));
  }, [ipc, item]);
}
