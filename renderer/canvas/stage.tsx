import { Info } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Colour, Palette } from 'ric-core';
import { documentOf } from '../model/draft';
import type { Picture } from '../model/shown';
import { place, showsGrid } from '../model/viewport';
import {
  useApp,
  useCamera,
  useControls,
  useDisplay,
  useEditing,
  useEditorParts,
  usePalette,
  usePictureAlone,
  usePreferences,
} from '../state/hooks';
import { FaultyLine } from './faulty-line';
import { attachGestures } from './gestures';
import { Outlines } from './outlines';
import { PixelLayer } from './pixel-layer';

const CLEAR: Colour = [0, 0, 0, 0];
/** The tints of the selected record's pixels, and of those in which the firmwares differ. */
const FOOTPRINT: Palette = { ink: [244, 123, 32, 110], paper: CLEAR };
const DIFFERENCE: Palette = { ink: [226, 0, 122, 200], paper: CLEAR };

export function Stage({ picture: { item, scene, outdatedBy } }: { readonly picture: Picture }): ReactElement {
  const app = useApp();
  const editorParts = useEditorParts();
  const ref = useRef<HTMLDivElement>(null);
  const { camera, frame, viewport } = useCamera();
  const palette = usePalette();
  const isAlone = usePictureAlone();
  const grid = usePreferences((preferences) => preferences.grid) && !isAlone;
  const showsDifference = useControls((controls) => controls.showsDifference);
  const placement = useMemo(() => place(camera, frame, viewport), [camera, frame, viewport]);

  useLayoutEffect(() => attachGestures(app, ref.current!), [app]);
  useLayoutEffect(() => editorParts?.attachInput(ref.current!), [editorParts]);
  useLayoutEffect(() => {
    // Measured in CSS pixels, the picture's pixels would be uneven at 125% and 150%.
    const observer = new ResizeObserver(([entry]) => {
      const { inlineSize: width, blockSize: height } = entry!.devicePixelContentBoxSize[0]!;
      // At once, so that no frame shows the picture in its old place.
      flushSync(() => app.camera.changeViewport({ width, height, ratio: devicePixelRatio }));
    });
    observer.observe(ref.current!, { box: 'device-pixel-content-box' });
    return () => observer.disconnect();
  }, [app]);

  const bitmap = useDisplay(({ paper }) => paper) ?? scene.bitmap;
  // A letter is edited apart from the scene, so the scene's outlines and notes do not apply.
  const isLetter = useEditing(({ draft }) => documentOf(draft)?.kind === 'font');
  const markedScene = isLetter ? undefined : scene;
  const footprint = markedScene?.footprint?.mask;
  const difference = showsDifference ? markedScene?.comparison?.difference : undefined;

  return (
    <>
      <div
        ref={ref}
        className={`stage-canvas ${camera.zoom === 'fit' ? '' : 'pans'} ${outdatedBy ? 'outdated' : ''}`}
        data-focus="canvas"
        role="img"
        aria-label={item.name}
        tabIndex={0}
      >
        <PixelLayer {...{ bitmap, palette, placement, viewport }} />
        {footprint && <PixelLayer bitmap={footprint} palette={FOOTPRINT} {...{ placement, viewport }} />}
        {difference && <PixelLayer bitmap={difference} palette={DIFFERENCE} {...{ placement, viewport }} />}
      </div>
      <Outlines
        paper={bitmap}
        scene={markedScene}
        hasGrid={grid && showsGrid(placement, viewport)}
        {...{ placement, viewport }}
      />
      {outdatedBy?.mistake && (
        <div className="stage-note stack" role="alert">
          <p>
            <span className="problem-text">{outdatedBy.problem}</span> This is the last picture that worked.
          </p>
          <FaultyLine mistake={outdatedBy.mistake} />
        </div>
      )}
      {editorParts && markedScene?.note && !outdatedBy && (
        <p className="stage-note row" role="note">
          <Info />
          {scene.note}
          {scene.needsOtherFirmware && (
            <button onClick={() => app.commands.run('firmware-enhanced')}>Use Enhanced</button>
          )}
        </p>
      )}
    </>
  );
}
