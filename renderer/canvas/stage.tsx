import { Info } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useCamera } from '../state/camera';
import { runCommand } from '../state/commands';
import { useControls } from '../state/controls';
import { useDocument, type Picture } from '../state/display';
import { editedDocument, useEditing } from '../state/editing';
import { usePalette, usePreferences } from '../state/preferences';
import { place } from '../model/viewport';
import { attachGestures } from './gestures';
import { FaultyLine } from './faulty-line';
import { Outlines } from './outlines';
import { paint } from './paint';

export function Stage({ picture: { item, scene, outdatedBy } }: { readonly picture: Picture }): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null);
  const { camera, frame, viewport } = useCamera();
  const palette = usePalette();
  const grid = usePreferences((preferences) => preferences.grid);
  const showsDifference = useControls((controls) => controls.showsDifference);
  const placement = useMemo(() => place(camera, frame, viewport), [camera, frame, viewport]);

  useLayoutEffect(() => attachGestures(ref.current!), []);
  useLayoutEffect(() => {
    // Sized in CSS pixels, the canvas would be stretched unevenly at 125% and 150%.
    const observer = new ResizeObserver(([entry]) => {
      const { inlineSize: width, blockSize: height } = entry!.devicePixelContentBoxSize[0]!;
      // At once, so that no frame shows the old pixels stretched to the new size.
      flushSync(() =>
        useCamera.setState((last) => ({
          viewport: { ...last.viewport, width, height, ratio: devicePixelRatio },
        })),
      );
    });
    observer.observe(ref.current!, { box: 'device-pixel-content-box' });
    return () => observer.disconnect();
  }, []);

  const bitmap = useDocument(({ paper }) => paper) ?? scene.bitmap;
  // A letter lies nowhere on the screen, so what marks the scene does not fit it.
  const isLetter = useEditing((editing) => editedDocument(editing)?.kind === 'font');
  const marks = isLetter ? undefined : scene;
  const footprint = marks?.footprint?.mask;
  const difference = showsDifference ? marks?.comparison?.difference : undefined;
  useLayoutEffect(() => {
    if (viewport.width === 0 || viewport.height === 0) return;
    paint(
      ref.current!.getContext('2d')!,
      { bitmap, palette, grid, footprint, difference },
      placement,
      viewport,
    );
  }, [bitmap, palette, grid, footprint, difference, placement, viewport]);

  return (
    <>
      <canvas
        ref={ref}
        className={`stage-canvas ${camera.zoom === 'fit' ? '' : 'pans'} ${outdatedBy ? 'outdated' : ''}`}
        role="img"
        aria-label={item.name}
        tabIndex={0}
        width={viewport.width}
        height={viewport.height}
      />
      <Outlines paper={bitmap} scene={marks} {...{ placement, viewport }} />
      {outdatedBy?.mistake && (
        <div className="stage-note stack" role="alert">
          <p>
            <span className="problem-text">{outdatedBy.problem}</span> This is the last picture that worked.
          </p>
          <FaultyLine mistake={outdatedBy.mistake} />
        </div>
      )}
      {marks?.note && !outdatedBy && (
        <p className="stage-note row" role="note">
          <Info />
          {scene.note}
          {scene.needsOtherFirmware && (
            <button onClick={() => runCommand('firmware-enhanced')}>Use Enhanced</button>
          )}
        </p>
      )}
    </>
  );
}
