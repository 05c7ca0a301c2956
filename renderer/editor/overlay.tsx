import { useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import { unlessRefused, type Bitmap, type Point, type Rect } from 'ric-core';
import { handlesOf, isSameRect, laidDown, tipAt } from 'ric-core/edit/internal';
import { useCamera, usePointer } from '../state/camera';
import { useControls } from '../state/controls';
import { pictureOf, useDocument } from '../state/display';
import { useEditing, type Step } from '../state/editing';
import { useTools } from './tools/settings';
import { place, toDevice } from '../model/viewport';
import { useSettled } from './draft/runner';
import { attachTools } from './tools/input';
import { MARQUEE_HANDLES, spotOf } from './tools/marquee-handles';
import { TextNote } from './tools/text-note';
import { useCopy } from './records/use-copy';

const HANDLE_RADIUS = 4.5;
const MOST_HANDLES = 200;

/** The marks over the canvas: the pen, the outline, the mirror, the marquee, handles and the frame before. */
export function Overlay(): ReactElement {
  const ref = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => attachTools(ref.current!.parentElement!.querySelector('canvas')!), []);
  const { camera, frame, viewport } = useCamera();
  const step = useEditing(({ draft }) => draft?.history.present);
  const { tool, penSize, eraserSize, mirrorsAcross, mirrorsUpright, showsOnionSkin, playing } = useTools();
  const copy = useCopy();
  const pixel = usePointer((pointer) => pointer.pixel);
  const picture = useDocument(({ shown }) => pictureOf(shown));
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
  const handles: Point[] =
    tool === 'select' && marquee
      ? MARQUEE_HANDLES.map((sides) => spotOf(marquee, sides))
      : tool === 'shapes' && picture && record !== undefined
        ? (unlessRefused(() => handlesOf(picture.file, record, picture.scene.call)) ?? [])
            .slice(0, MOST_HANDLES)
            .map(({ x, y }) => ({ x: x + 0.5, y: y + 0.5 }))
        : [];
  const tipSize = tool === 'eraser' ? eraserSize : tool === 'pencil' || tool === 'line' ? penSize : 1;
  const mirror = outline && !['text', 'select', 'shapes'].includes(tool) ? boxOf(outline) : undefined;

  return (
    <>
      <svg ref={ref} className="outlines edit-marks" aria-hidden>
        {ghost && showsOnionSkin && !playing?.isOnCanvas && (
          <path
            className="neighbour"
            d={ghost}
            transform={`matrix(${scale} 0 0 ${-scale} ${placement.originX / ratio} ${placement.originY / ratio})`}
          />
        )}
        {outline && (copy ? tool !== 'shapes' : !isSameRect(outline, frame)) && (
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

function bitmapOf({ content: { document }, page }: Step): Bitmap | undefined {
  if (document.kind === 'animation') return document.frames[page]!.bitmap;
  return document.kind === 'font' ? document.letters.find(({ code }) => code === page)!.bitmap : undefined;
}

function frameBefore({ content: { document }, page }: Step): Bitmap | undefined {
  return document.kind === 'animation' ? document.frames[page - 1]?.bitmap : undefined;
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
