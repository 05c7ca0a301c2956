import type { ReactElement } from 'react';
import { isEmptyRect } from 'ric-core';
import { animationFacts, grouped, plural } from 'ric-core/internal';
import { ConnectButton } from '../brick/brick-bar';
import { ViewControls } from '../canvas/toolbar';
import { bitmapOnCanvas } from '../state/display';
import { selectedIndex } from '../state/gallery';
import {
  useApp,
  useDialogs,
  useDisplay,
  useGallery,
  useNotices,
  usePicture,
  usePointer,
} from '../state/hooks';
import { noticeOnShow } from '../state/notices';
import { NoticeLine } from '../widgets/notice-line';

/** A notice takes the place of the facts, so that it covers nothing. An open dialog shows its own. */
export function StatusBar({ showsFacts }: { readonly showsFacts: boolean }): ReactElement {
  const { dialogs } = useApp();
  const isBehindDialog = useDialogs(() => dialogs.isAnyOpen);
  const notice = useNotices((state) => (isBehindDialog ? undefined : noticeOnShow(state)));
  const isOverview = useGallery(({ layout }) => layout === 'overview');
  return (
    <footer
      className={`status-bar even-digits muted row ${notice ? 'has-notice' : showsFacts ? '' : 'empty'}`}
    >
      <NoticeLine notice={notice} />
      {showsFacts && !notice && <Facts />}
      {showsFacts && !notice && <PointerReadout />}
      {showsFacts && !isOverview && <ViewControls />}
      {showsFacts && <ConnectButton />}
    </footer>
  );
}

function Facts(): ReactElement {
  const index = useGallery(selectedIndex);
  const count = useGallery(({ visible }) => visible.length);
  const picture = usePicture();
  const marked = useGallery((gallery) => gallery.marked.size);
  const gone = useGallery((gallery) => gallery.gone);
  const size = picture?.scene.drawn;
  const facts = [
    index < 0 ? plural(count, 'file') : `${grouped(index + 1)} of ${grouped(count)}`,
    marked > 0 && `${grouped(marked)} selected`,
    gone !== undefined && `“${gone}” is gone`,
    size && !isEmptyRect(size) && `${size.width}×${size.height}`,
    ...(picture?.facts.frameTimes ? animationFacts(picture.facts.frameTimes) : []),
    picture && plural(picture.bytes.length, 'byte'),
  ];
  return <span className="grow ellipsis">{facts.filter(Boolean).join(' · ')}</span>;
}

function PointerReadout(): ReactElement | undefined {
  const pixel = usePointer((pointer) => pointer.pixel);
  const bitmap = useDisplay(bitmapOnCanvas);
  if (!pixel || !bitmap?.contains(pixel.x, pixel.y)) return undefined;
  const colour = bitmap.get(pixel.x, pixel.y) ? 'black' : 'white';
  return (
    <span className="row">
      x {pixel.x}, y {pixel.y}
      <span className="swatch" role="img" aria-label={colour} style={{ background: colour }} />
    </span>
  );
}
