import './canvas.css';
import { FileWarning } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { ipc } from '../ipc';
import { runCommand } from '../state/commands';
import { useDocument, type Shown } from '../state/display';
import { editedDocument, useEditing, useEditorParts } from '../state/editing';
import { useGallery } from '../state/gallery';
import { Message } from '../ui/message';
import { noFilesMessage } from '../ui/no-files-message';
import { FaultyLine } from './faulty-line';
import { Stage } from './stage';
import { Toolbar, ViewControls } from './toolbar';

/** One element for good, so that React passes it by when the picture changes. */
const VIEW_CONTROLS = <ViewControls />;

export function CanvasPane(): ReactElement {
  const editor = useEditorParts();
  // Frames and letters look the same in every view and on either firmware.
  const hasViews = useEditing((editing) => (editedDocument(editing)?.kind ?? 'records') === 'records');
  return (
    <section className="canvas-pane" aria-label="Canvas">
      {hasViews && <Toolbar />}
      {editor && <editor.EditBar />}
      <div className="workspace">
        {editor && <editor.ToolBox />}
        <Content />
      </div>
      {editor && <editor.BottomStrip />}
    </section>
  );
}

function Content(): ReactElement {
  const shown = useDocument((document) => document.shown);
  const isLoading = useDocument((document) => document.isLoading);
  const isSearching = useGallery((gallery) => gallery.isSearching);
  const isEmpty = useGallery(({ items }) => items.length === 0);
  const editor = useEditorParts();
  const gone = useGallery((gallery) => gallery.gone);
  useSiblingsAfter(isSearching && !isLoading ? shown : undefined);

  return (
    <div className="stage">
      {shown && 'scene' in shown && (
        <>
          <Stage picture={shown} />
          {editor ? <editor.Overlay /> : VIEW_CONTROLS}
        </>
      )}
      {shown && 'problem' in shown && (
        <Message icon={FileWarning} title={shown.title} text={shown.problem}>
          {shown.mistake && <FaultyLine mistake={shown.mistake} />}
          {shown.mistake && <button onClick={() => runCommand('edit')}>Edit the script</button>}
          {shown.isImage && <button onClick={() => void ipc.importListed(shown.item.id)}>Convert…</button>}
        </Message>
      )}
      {isEmpty && !isSearching && !editor && <Message {...noFilesMessage(gone)} />}
      {(isLoading || (isEmpty && isSearching && !editor)) && (
        <p className="stage-busy appears-late">{isLoading ? 'Drawing…' : 'Searching…'}</p>
      )}
    </div>
  );
}

/** A lone file's folder is listed only once the file is on screen, so that its size cannot delay that. */
function useSiblingsAfter(shown: Shown | undefined): void {
  const item = shown?.item;
  useEffect(() => {
    if (item) requestAnimationFrame(() => setTimeout(() => void ipc.findSiblings()));
  }, [item]);
}
