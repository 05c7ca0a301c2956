import { useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import { unlessRefused, type Bitmap, type Rect } from 'ric-core';
import { handlesOf, tipAt } from 'ric-core/edit/internal';
import { useCamera, usePointer } from '../state/camera';
import { useControls } from '../state/controls';
import { pictureOf, useDocument } from '../state/document';
import { useEditing } from '../state/editing';
import { place, toDevice } from '../work/viewport';
import { attachTools } from './input';
import { useTools } from './settings';
import { useSheet } from './use-sheet';

const HANDLE_RADIUS = 4.5;
const MOST_HANDLES = 200;

/** The marks over the canvas: the pen, the selection, handles, what is being painted and the frame before. */
export function Overlay(): ReactElement {
  const ref = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => attachTools(ref.current!.parentElement!.querySelector('canvas')!), []);
  const { camera, frame: aimedAt, viewport } = useCamera();
  const { tool, selection } = useEditing();
  const { size, showsNeighbour } = useTools();
  const { sheet, frame } = useSheet();
  const pixel = usePointer((pointer) => pointer.pixel);
  const picture = useDocument(({ shown }) => pictureOf(shown));
  const record = useControls((controls) => controls.selectedRecord);
  const ghost = useMemo(() => frame?.neighbour && pathOf(frame.neighbour), [frame]);

  const placement = place(camera, aimedAt, viewport);
  const { ratio } = viewport;
  const boxOf = (rect: Rect): { x: number; y: number; width: number; height: number } => {
    const { x, y, width, height } = toDevice(rect, placement);
    return { x: x / ratio, y: y / ratio, width: width / ratio, height: height / ratio };
  };
  const scale = placement.scale / ratio;
  const handles =
    tool === 'shapes' && picture && record !== undefined
      ? unlessRefused(() => handlesOf(picture.file, record, picture.scene.call))
      : undefined;
  const hasWidth = ['pencil', 'eraser', 'line'].includes(tool);

  return (
    <svg ref={ref} className="outlines edit-marks" aria-hidden>
      {ghost && showsNeighbour && (
        <path
          className="neighbour"
          d={ghost}
          transform={`matrix(${scale} 0 0 ${-scale} ${placement.originX / ratio} ${placement.originY / ratio})`}
        />
      )}
      {sheet && !sheet.isWhole && tool !== 'shapes' && (
        <rect className="sheet-edge" {...boxOf(sheet.bitmap)} />
      )}
      {selection && (
        <g className="selection">
          <rect {...boxOf(selection)} />
          <rect {...boxOf(selection)} />
        </g>
      )}
      {pixel && <rect className="pen" {...boxOf(tipAt(pixel, hasWidth ? size : 1))} />}
      {handles?.slice(0, MOST_HANDLES).map((handle, index) => {
        const { x, y } = boxOf(tipAt(handle, 1));
        return (
          <circle key={index} className="handle" cx={x + scale / 2} cy={y + scale / 2} r={HANDLE_RADIUS} />
        );
      })}
    </svg>
  );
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
