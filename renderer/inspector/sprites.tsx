import { useMemo, useRef, type ReactElement } from 'react';
import { intersection, isEmptyRect, spriteBitmap, type Rect, type SpriteOp } from 'ric-core';
import type { Picture } from '../model/shown';
import { useControls } from '../state/hooks';
import { styleOfArea } from '../ui/area-style';
import { useSize } from '../ui/use-size';
import { FittedBitmap } from '../widgets/fitted-bitmap';
import { fieldValue, resolveShown } from './field-values';
import { RecordLink } from './record-link';
import { ShowMore } from './show-more';

const TALLEST = 140;

type Props = { readonly picture: Picture; readonly records: readonly number[] };

export function Sprites({ picture, records }: Props): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const width = useSize(ref).width;
  const selected = useControls((controls) => controls.selectedRecord);
  const copy =
    selected === undefined ? undefined : resolveShown(picture, selected, selected + 1)?.get(selected);
  const source = copy && {
    left: fieldValue(copy, 'srcX'),
    bottom: fieldValue(copy, 'srcY'),
    width: fieldValue(copy, 'width'),
    height: fieldValue(copy, 'height'),
  };
  return (
    <div ref={ref} className="figures">
      {width > 0 && (
        <ShowMore records={records} including={copy?.spriteRecord ?? selected}>
          {(record) => (
            <Sprite
              key={record}
              sprite={picture.file.ops[record] as SpriteOp}
              record={record}
              maxWidth={width - 6}
              marked={record === copy?.spriteRecord ? source : undefined}
            />
          )}
        </ShowMore>
      )}
    </div>
  );
}

interface SpriteProps {
  readonly sprite: SpriteOp;
  readonly record: number;
  readonly maxWidth: number;
  readonly marked?: Rect;
}

function Sprite({ sprite, record, maxWidth, marked }: SpriteProps): ReactElement {
  const bitmap = useMemo(() => spriteBitmap(sprite), [sprite]);
  const mark = marked && intersection(marked, bitmap);
  return (
    <figure>
      {/* Reduced to fit, a long strip of glyphs could not be read; it scrolls instead. */}
      <div
        className="sprite-scroller"
        {...(bitmap.width > maxWidth && { tabIndex: 0, role: 'group', 'aria-label': `Sprite ${sprite.id}` })}
      >
        <div className="sprite">
          <FittedBitmap bitmap={bitmap} width={Math.max(maxWidth, bitmap.width)} height={TALLEST} />
          {mark && !isEmptyRect(mark) && (
            <div
              className="source-mark"
              role="img"
              aria-label={`Copied: ${mark.width}×${mark.height} from ${mark.left}, ${mark.bottom}`}
              style={styleOfArea({ ...mark, bottom: mark.bottom - bitmap.bottom }, bitmap)}
            />
          )}
        </div>
      </div>
      <figcaption>
        <RecordLink record={record}>Sprite {sprite.id}</RecordLink>{' '}
        <span className="muted">
          {sprite.rowBytes * 8}×{sprite.rows}
        </span>
      </figcaption>
    </figure>
  );
}
