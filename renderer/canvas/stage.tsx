import { Info } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { documentOf } from '../model/draft';
import type { Picture } from '../model/shown';
import { place } from '../model/viewport';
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
import { paint } from './paint';

export function Stage({ picture: { item, scene, outdatedBy } }: { readonly picture: Picture }): ReactElement {
  const app = useApp();
  const editorParts = useEditorParts();
  const ref = useRef<HTMLCanvasElement>(null);
  const { camera, frame, viewport } = useCamera();
  const palette = usePalette();
  const isAlone = usePictureAlone();
  const grid = usePreferences((preferences) => preferences.grid) && !isAlone;
  const showsDifference = useControls((controls) => controls.showsDifference);
  const placement = useMemo(() => place(camera, frame, viewport), [camera, frame, viewport]);
  const [scratch] = useState(() => new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!);

  useLayoutEffect(() => attachGestures(app, ref.current!), [app]);
  useLayoutEffect(() => editorParts?.attachInput(ref.current!), [editorParts]);
  useLayoutEffect(() => {
    // Sized in CSS pixels, the canvas would be stretched unevenly at 125% and 150%.
    const observer = new ResizeObserver(([entry]) => {
      const { inlineSize: width, blockSize: height } = entry!.devicePixelContentBoxSize[0]!;
      // At once, so that no frame shows the old pixels stretched to the new size.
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
  useLayoutEffect(() => {
    if (viewport.width === 0 || viewport.height === 0) return;
    const layers = { bitmap, palette, grid, footprint, difference };
    paint(ref.current!.getContext('2d')!, scratch, layers, placement, viewport);
  }, [scratch, bitmap, palette, grid, footprint, difference, placement, viewport]);

  return (
    <>
      <canvas
        ref={ref}
        className={`stage-canvas ${camera.zoom === 'fit' ? '' : 'pans'} ${outdatedBy ? 'outdated' : ''}`}
        data-focus="canvas"
        role="img"
        aria-label={item.name}
        tabIndex={0}
        width={viewport.width}
        height={viewport.height}
      />
      <Outlines paper={bitmap} scene={markedScene} {...{ placement, viewport }} />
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
