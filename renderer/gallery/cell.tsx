import { Film, SlidersHorizontal, TriangleAlert, Type, type LucideIcon } from 'lucide-react';
import { memo, type MouseEvent, type ReactElement } from 'react';
import { select, setLayout, useGallery, type Item } from '../state/gallery';
import { extendTo, toggle } from '../state/selection';
import { Pixels } from '../ui/pixels';
import type { Badge } from '../work/thumbnail.worker';
import { type Look, type Stamped } from '../work/thumbnails';
import { dragOut } from './drag-out';
import { useThumbnail } from './use-thumbnail';

const BADGE_ICONS: Record<Badge, LucideIcon> = {
  animation: Film,
  font: Type,
  parameters: SlidersHorizontal,
  problem: TriangleAlert,
};

interface CellProps {
  readonly item: Item;
  /** Set for the file that is being edited. */
  readonly edits?: Stamped;
  readonly look: Look;
  readonly index: number;
  readonly count: number;
  readonly isSelected: boolean;
  readonly showsFolder: boolean;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function cellId({ id }: Item): string {
  return `file-${id}`;
}

/** Ctrl, and a press on what is selected, wait for the release: either may be the start of a drag. */
function press({ shiftKey, ctrlKey, metaKey, button }: MouseEvent, item: Item, isSelected: boolean): void {
  if (shiftKey) extendTo(item);
  else if (button !== 0 || !(ctrlKey || metaKey))
    select(item, isSelected ? useGallery.getState().marked : undefined);
}

function click({ shiftKey, ctrlKey, metaKey }: MouseEvent, item: Item): void {
  if (!shiftKey) (ctrlKey || metaKey ? toggle : select)(item);
}

export const Cell = memo(function Cell({
  item,
  edits,
  look,
  index,
  count,
  isSelected,
  showsFolder,
  ...place
}: CellProps): ReactElement {
  const thumbnail = useThumbnail(edits ?? item, look);
  const description = [item.folder, thumbnail?.description].filter(Boolean).join('\n');
  return (
    <div
      id={cellId(item)}
      className="cell"
      role="option"
      aria-description={description}
      aria-selected={isSelected}
      aria-posinset={index + 1}
      aria-setsize={count}
      aria-busy={!thumbnail}
      title={`${item.name}\n${description}`}
      style={place}
      draggable
      onPointerDown={(event) => press(event, item, isSelected)}
      onClick={(event) => click(event, item)}
      onDoubleClick={() => useGallery.getState().layout === 'sheet' && setLayout('from-sheet')}
      onDragStart={(event) => void dragOut(event, item)}
    >
      <div className="cell-picture" aria-hidden style={{ width: look.width, height: look.height }}>
        {thumbnail?.picture && <Pixels {...thumbnail.picture} />}
        {thumbnail?.caption && <span className="cell-caption">{thumbnail.caption}</span>}
      </div>
      <div className="cell-name">
        {thumbnail?.badges.map((badge) => {
          const Icon = BADGE_ICONS[badge];
          return <Icon key={badge} className={`badge-${badge}`} />;
        })}
        <span className="ellipsis">{item.name}</span>
      </div>
      {showsFolder && (
        <div className="cell-folder ellipsis" aria-hidden>
          <bdi>{item.folder}</bdi>
        </div>
      )}
    </div>
  );
});
