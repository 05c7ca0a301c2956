import type { ReactElement } from 'react';
import { isEmptyRect, SCREEN, type Rect } from 'ric-core';
import { clamp } from 'ric-core/internal';
import type { Scene } from '../model/scene';
import { toDevice, visiblePart, type Placement, type Viewport } from '../model/viewport';

interface OutlinesProps {
  readonly paper: Rect;
  readonly scene?: Scene;
  readonly hasGrid: boolean;
  readonly placement: Placement;
  readonly viewport: Viewport;
}

const OFF_CANVAS = 50;

/** Lines over the canvas, kept apart from it so that it holds nothing but the picture's pixels. */
export function Outlines({ paper, scene, hasGrid, placement, viewport }: OutlinesProps): ReactElement {
  const { width, height, ratio } = viewport;
  // At 64× an edge can lie a million pixels away, and a dashed line that long is slow to draw.
  const toCss = (edge: number, size: number): number => clamp(edge, -OFF_CANVAS, size + OFF_CANVAS) / ratio;
  const boxOf = (rect: Rect): { x: number; y: number; width: number; height: number } => {
    const box = toDevice(rect, placement);
    const [x, right] = [toCss(box.x, width), toCss(box.x + box.width, width)];
    const [y, bottom] = [toCss(box.y, height), toCss(box.y + box.height, height)];
    return { x: x - 0.5, y: y - 0.5, width: right - x + 1, height: bottom - y + 1 };
  };
  const screen = boxOf(SCREEN);
  const record = scene?.footprint?.bounds;
  return (
    <svg className="outlines" aria-hidden>
      {hasGrid && (
        <path
          className="pixel-grid"
          d={gridPath(paper, placement, viewport)}
          transform={`scale(${1 / ratio})`}
        />
      )}
      <rect className="paper-edge" {...boxOf(paper)} />
      {scene?.marksScreen && (
        <g className="screen-edge">
          <rect {...screen} />
          <text x={screen.x} y={screen.y + screen.height + 15}>
            Edge of the screen
          </text>
        </g>
      )}
      {record && !isEmptyRect(record) && <rect className="record-outline" {...boxOf(record)} />}
    </svg>
  );
}

/** A line of one device pixel between each two rows and columns that are in view. */
function gridPath(paper: Rect, placement: Placement, viewport: Viewport): string {
  const { x, y, width, height } = toDevice(visiblePart(paper, placement, viewport), placement);
  let path = '';
  for (let offset = placement.scale; offset < width; offset += placement.scale)
    path += `M${x + offset + 0.5} ${y}v${height}`;
  for (let offset = placement.scale; offset < height; offset += placement.scale)
    path += `M${x} ${y + offset + 0.5}h${width}`;
  return path;
}
