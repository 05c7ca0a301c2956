import './canvas.css';
import { FileWarning, FolderSearch } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { ipc } from '../ipc';
import { useDocument, type Shown } from '../state/document';
import { useGallery } from '../state/gallery';
import { Message } from '../ui/message';
import { Stage } from './stage';
import { Toolbar, ViewControls } from './toolbar';

export function CanvasPane(): ReactElement {
  return (
    <section className="canvas-pane" aria-label="Canvas">
      <Toolbar />
      <Content />
    </section>
  );
}

function Content(): ReactElement {
  const { shown, isLoading } = useDocument();
  const isSearching = useGallery((gallery) => gallery.isSearching);
  const isEmpty = useGallery(({ items }) => items.length === 0);
  useSiblingsAfter(isSearching && !isLoading ? shown : undefined);

  return (
    <div className="stage">
      {shown && 'scene' in shown && (
        <>
          <Stage picture={shown} />
          <ViewControls />
        </>
      )}
      {shown && 'problem' in shown && <Message icon={FileWarning} title={shown.title} text={shown.problem} />}
      {isEmpty && !isSearching && (
        <Message
          icon={FolderSearch}
          title="No pictures here"
          text="No .ric files were found. Drop a file or another folder on this window."
        />
      )}
      {(isLoading || (isEmpty && isSearching)) && (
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
