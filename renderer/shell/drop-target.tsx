import { FileDown } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { sendDropped } from '../brick/actions';
import type { App } from '../state/commands';
import { useApp } from '../state/hooks';
import { Message } from '../ui/message';

type DragType = 'dragenter' | 'dragover' | 'dragleave' | 'drop';

function isOverBrick({ gallery, pointer }: App, { target }: Event): boolean {
  const takers =
    gallery.state.isBrick && !pointer.state.isDraggingOut ? '.brick-bar, .gallery' : '.brick-bar';
  return target instanceof Element && target.closest(takers) !== null;
}

/** The whole window takes files, and shows it while they are held over it. */
export function DropTarget(): ReactElement | undefined {
  const app = useApp();
  const [isOver, setIsOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = (type: DragType, handle: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        if (app.pointer.state.isDraggingOut && !isOverBrick(app, event)) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    };
    on('dragenter', () => setIsOver(true));
    on('dragover', () => setIsOver(true));
    // Between two elements of the page there is a related target; on leaving the window there is none.
    on('dragleave', ({ relatedTarget }) =>
      setIsOver(relatedTarget !== null && !app.pointer.state.isDraggingOut),
    );
    on('drop', (event) => {
      setIsOver(false);
      const files = [...event.dataTransfer!.files];
      void (isOverBrick(app, event) ? sendDropped(app, files) : app.ipc.openFiles(files));
    });
    return () => listening.abort();
  }, [app]);

  if (!isOver) return undefined;
  return (
    <div className="drop-target" hidden={app.pointer.state.isDraggingOut}>
      <Message
        icon={FileDown}
        title="Drop to open"
        text="Pictures, folders, archives, scripts, or an image to import"
      />
    </div>
  );
}
