import { type KeyboardEvent, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import { CanvasPane } from '../canvas/canvas-pane';
import { afterDrag, LEAST, paneWidths, widestFor, type Side } from '../model/pane-widths';
import { useApp, useGallery, usePictureAlone, usePreferences } from '../state/hooks';
import { ARROWS, followDrag } from '../ui/drag';
import { ErrorGuard } from './error-guard';
import type { LoadedParts } from './late-parts-loader';

const LABELS = { gallery: 'Gallery', inspector: 'Inspector' } as const;
const KEY_STEP = 24;

interface PanesProps {
  /** The window's width. */
  readonly total: number;
  /** What the guide takes of it, in the inspector's place. */
  readonly guide: number;
  readonly parts: LoadedParts;
}

/** Gallery, canvas and inspector; or the gallery alone, as the overview. */
export function Panes({ total, guide, parts: { Gallery, Inspector, FileStrip } }: PanesProps): ReactElement {
  const choices = usePreferences();
  const isAlone = usePictureAlone();
  const widths = isAlone
    ? { gallery: 0, inspector: 0 }
    : paneWidths(total - guide, guide > 0 ? { ...choices, inspectorOpen: false } : choices);
  const isOverview = useGallery(({ layout }) => layout === 'overview');
  return (
    <div className="panes grow">
      {(isOverview || widths.gallery > 0) && (
        <SidePane side="gallery" width={isOverview ? total - guide : widths.gallery}>
          {Gallery && <Gallery />}
        </SidePane>
      )}
      {!isOverview && (
        <>
          {widths.gallery > 0 && <Divider side="gallery" width={widths.gallery} total={total} />}
          <ErrorGuard>
            <CanvasPane>{FileStrip && <FileStrip />}</CanvasPane>
          </ErrorGuard>
          {widths.inspector > 0 && (
            <>
              <Divider side="inspector" width={widths.inspector} total={total} />
              <SidePane side="inspector" width={widths.inspector}>
                {Inspector && <Inspector />}
              </SidePane>
            </>
          )}
        </>
      )}
    </div>
  );
}

type PaneProps = { readonly side: Side; readonly width: number };

function SidePane({ side, width, children }: PaneProps & { readonly children: ReactNode }): ReactElement {
  return (
    <section className={`side-pane column ${side}`} aria-label={LABELS[side]} style={{ width }}>
      <ErrorGuard>{children}</ErrorGuard>
    </section>
  );
}

function Divider({ side, width, total }: PaneProps & { readonly total: number }): ReactElement {
  const { preferences } = useApp();
  const outward = side === 'gallery' ? 1 : -1;

  const drag = (press: PointerEvent): void => {
    const before = preferences.state;
    followDrag(press, (right) => preferences.choose(afterDrag(side, width + right * outward, total, before)));
  };
  const nudge = (event: KeyboardEvent): void => {
    const step = (ARROWS[event.key]?.x ?? 0) * KEY_STEP;
    if (!step) return;
    event.preventDefault();
    preferences.choose(afterDrag(side, width + step * outward, total, preferences.state));
  };

  return (
    <div
      className="separator"
      role="separator"
      aria-label={`${LABELS[side]} width`}
      aria-orientation="vertical"
      aria-valuenow={width}
      aria-valuemin={LEAST[side]}
      aria-valuemax={widestFor(side, total, preferences.state)}
      tabIndex={0}
      onPointerDown={drag}
      onKeyDown={nudge}
    />
  );
}
