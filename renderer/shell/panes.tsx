import {
  useSyncExternalStore,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { CanvasPane } from '../canvas/canvas-pane';
import { Gallery } from '../gallery/gallery';
import { Inspector } from '../inspector/inspector';
import { useGallery } from '../state/gallery';
import { prefer, usePreferences } from '../state/preferences';
import { subscribeToResize } from '../ui/use-size';
import { Guard } from './guard';
import { afterDrag, LEAST, paneWidths, widestFor, type Side } from './pane-widths';

const LABELS = { gallery: 'Gallery', inspector: 'Inspector' } as const;
const KEY_STEPS: Partial<Record<string, number>> = { ArrowLeft: -24, ArrowRight: 24 };

/** Gallery, canvas and inspector; or the gallery alone, as a contact sheet. */
export function Panes(): ReactElement {
  const total = useSyncExternalStore(subscribeToResize, () => window.innerWidth);
  const widths = paneWidths(total, usePreferences());
  const isSheet = useGallery(({ layout }) => layout === 'sheet');
  return (
    <div className="panes">
      {(isSheet || widths.gallery > 0) && (
        <SidePane side="gallery" width={isSheet ? total : widths.gallery}>
          <Gallery />
        </SidePane>
      )}
      {!isSheet && (
        <>
          {widths.gallery > 0 && <Divider side="gallery" width={widths.gallery} total={total} />}
          <Guard>
            <CanvasPane />
          </Guard>
          {widths.inspector > 0 && (
            <>
              <Divider side="inspector" width={widths.inspector} total={total} />
              <SidePane side="inspector" width={widths.inspector}>
                <Inspector />
              </SidePane>
            </>
          )}
        </>
      )}
    </div>
  );
}

interface PaneProps {
  readonly side: Side;
  readonly width: number;
}

function SidePane({ side, width, children }: PaneProps & { readonly children: ReactNode }): ReactElement {
  return (
    <section className={`side-pane ${side}`} aria-label={LABELS[side]} style={{ width }}>
      <Guard>{children}</Guard>
    </section>
  );
}

function Divider({ side, width, total }: PaneProps & { readonly total: number }): ReactElement {
  const outward = side === 'gallery' ? 1 : -1;

  // On the window, since this divider goes when its pane is dragged shut, and the drag may yet open it again.
  const drag = ({ clientX: from, button }: PointerEvent): void => {
    if (button !== 0) return;
    const before = usePreferences.getState();
    const dragging = new AbortController();
    const { signal } = dragging;
    const follow = ({ clientX }: MouseEvent): void =>
      prefer(afterDrag(side, width + (clientX - from) * outward, total, before));
    window.addEventListener('pointermove', follow, { signal });
    for (const end of ['pointerup', 'pointercancel'])
      window.addEventListener(end, () => dragging.abort(), { signal });
  };
  const nudge = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    prefer(afterDrag(side, width + step * outward, total, usePreferences.getState()));
  };

  return (
    <div
      className="separator"
      role="separator"
      aria-label={`${LABELS[side]} width`}
      aria-orientation="vertical"
      aria-valuenow={width}
      aria-valuemin={LEAST[side]}
      aria-valuemax={widestFor(side, total, usePreferences.getState())}
      tabIndex={0}
      onPointerDown={drag}
      onKeyDown={nudge}
    />
  );
}
