import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { CanvasPane } from '../canvas/canvas-pane';
import { Gallery } from '../gallery/gallery';
import { Inspector } from '../inspector/inspector';
import { prefer, usePreferences } from '../state/preferences';
import { Guard } from './guard';

const SIDES = {
  gallery: { label: 'Gallery', minSize: 150 },
  inspector: { label: 'Inspector', minSize: 250 },
} as const;

type Side = keyof typeof SIDES;

/** Gallery, canvas and inspector. A side pane is closed by its button, or by dragging it shut. */
export function Panes(): ReactElement {
  const group = useRef<HTMLDivElement>(null);
  const galleryOpen = usePreferences((preferences) => preferences.galleryOpen);
  const inspectorOpen = usePreferences((preferences) => preferences.inspectorOpen);

  const remember = (layout: Partial<Record<string, number>>): void => {
    const total = group.current!.querySelectorAll('[data-panel]');
    const room = [...total].reduce((sum, panel) => sum + panel.clientWidth, 0);
    for (const side of Object.keys(SIDES) as Side[]) {
      const percent = layout[side];
      if (percent === 0) prefer({ [`${side}Open`]: false });
      else if (percent !== undefined) prefer({ [`${side}Width`]: Math.round((percent * room) / 100) });
    }
  };

  return (
    <Group
      className="panes"
      elementRef={group}
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && remember(layout)}
    >
      {galleryOpen && (
        <>
          <SidePane side="gallery">
            <Gallery />
          </SidePane>
          <Separator className="separator" aria-label="Gallery width" />
        </>
      )}
      <Panel id="canvas" minSize={290}>
        <Guard>
          <CanvasPane />
        </Guard>
      </Panel>
      {inspectorOpen && (
        <>
          <Separator className="separator" aria-label="Inspector width" />
          <SidePane side="inspector">
            <Inspector />
          </SidePane>
        </>
      )}
    </Group>
  );
}

function SidePane({ side, children }: { readonly side: Side; readonly children: ReactNode }): ReactElement {
  const [width] = useState(() => usePreferences.getState()[`${side}Width`]);
  return (
    <Panel
      id={side}
      defaultSize={width}
      minSize={SIDES[side].minSize}
      collapsible
      groupResizeBehavior="preserve-pixel-size"
    >
      <section className={`side-pane ${side}`} aria-label={SIDES[side].label}>
        <Guard>{children}</Guard>
      </section>
    </Panel>
  );
}
