import { useMemo, type ReactElement } from 'react';
import type { Bitmap, Rect } from 'ric-core';
import { isSameRect, laidDown, tipAt } from 'ric-core/edit/internal';
import type { Step } from '../model/draft';
import { place, toDevice } from '../model/viewport';
import { useCamera, useControls, useEditing, usePicture, usePointer } from '../state/hooks';
import { usePlayback, useSettings, useSettled } from './context';
import { useCopy } from './records/use-copy';
import { TextNote } from './tools/text-note';
import { toolNamed } from './tools/tool-list';

const HANDLE_RADIUS = 4.5;

/** The marks over the canvas: the pen, the outline, the mirror, the marquee, handles and the frame before. */
export function Overlay(): ReactElement {
  const { camera, frame, viewport } = useCamera();
  const step = useEditing(({ draft }) => draft?.history.present);
  const settings = useSettings();
  const { mirrorsAcross, mirrorsUpright, showsOnionSkin } = settings;
  const tool = toolNamed(settings.tool);
  const isPlayed = usePlayback(({ isOnCanvas }) => isOnCanvas);
  const copy = useCopy();
  const pixel = usePointer((pointer) => pointer.pixel);
  const picture = usePicture();
  const record = useControls((controls) => controls.selectedRecord);
  const neighbour = useSettled(frameBefore) ?? copy?.frame?.neighbour;
  const own = useSettled(bitmapOf);
  // The frame's own ink stays black.
  const ghost = useMemo(
    () => neighbour && pathOf(own ? laidDown({ under: neighbour, pixels: own, isWhite: true }) : neighbour),
    [neighbour, own],
  );

  const placement = place(camera, frame, viewport);
  const { ratio } = viewport;
  const boxOf = (rect: Rect): { x: number; y: number; width: number; height: number } => {
    const { x, y, width, height } = toDevice(rect, placement);
    return { x: x / ratio, y: y / ratio, width: width / ratio, height: height / ratio };
  };
  const scale = placement.scale / ratio;
  const outline = copy?.area ?? (step && bitmapOf(step));
  const marquee = step?.marquee;
  const handles = (step && tool.handles?.(step, picture, record)) ?? [];
  const tipSize = tool.tip ? settings[tool.tip] : 1;
  const mirror = outline && tool.usesMirror && boxOf(outline);

  return (
    <>
      <svg className="outlines edit-marks" aria-hidden>
        {ghost && showsOnionSkin && !isPlayed && (
          <path
            className="neighbour"
            d={ghost}
            transform={`matrix(${scale} 0 0 ${-scale} ${placement.originX / ratio} ${placement.originY / ratio})`}
          />
        )}
        {outline && (copy ? !tool.editsRecords : !isSameRect(outline, frame)) && (
          <rect className="target-outline" {...boxOf(outline)} />
        )}
        {mirror && mirrorsAcross && (
          <path className="mirror" d={`M${mirror.x + mirror.width / 2} ${mirror.y}v${mirror.height}`} />
        )}
        {mirror && mirrorsUpright && (
          <path className="mirror" d={`M${mirror.x} ${mirror.y + mirror.height / 2}h${mirror.width}`} />
        )}
        {marquee && (
          <g className="marquee">
            <rect {...boxOf(marquee)} />
            <rect {...boxOf(marquee)} />
          </g>
        )}
        {pixel && <rect className="pen" {...boxOf(tipAt(pixel, tipSize))} />}
        {handles.map((handle, index) => {
          const { x, y } = boxOf({ left: handle.x, bottom: handle.y, width: 0, height: 0 });
          return <circle key={index} className="handle" cx={x} cy={y} r={HANDLE_RADIUS} />;
        })}
      </svg>
      {step?.floating?.typing && (
        <TextNote floating={step.floating} isLow={boxOf(marquee!).y < viewport.height / ratio / 3} />
      )}
    </>
  );
}

function bitmapOf({ content: { document }, current }: Step): Bitmap | undefined {
  if (document.kind === 'animation') return document.frames[current]!.bitmap;
  return document.kind === 'font' ? document.letters.find(({ code }) => code === current)!.bitmap : undefined;
}

function frameBefore({ content: { document }, current }: Step): Bitmap | undefined {
  return document.kind === 'animation' ? document.frames[current - 1]?.bitmap : undefined;
}

/** The black pixels as runs, in brick coordinates. */
function pathOf(bitmap: Bitmap): string {
  let path = '';
  for (let y = bitmap.bottom; y < bitmap.bottom + bitmap.height; y++) {
    for (let x = bitmap.left; x < bitmap.left + bitmap.width; x++) {
      const start = x;
      while (bitmap.get(x, y)) x++;
      if (x > start) path += `M${start} ${y}H${x}v1H${start}z`;
    }
  }
  return path;
}
