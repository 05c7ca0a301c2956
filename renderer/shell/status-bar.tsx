import type { ReactElement } from 'react';
import { isEmptyRect } from 'ric-core';
import { animationFacts, grouped, plural } from 'ric-core/internal';
import { ConnectButton } from '../brick/brick-bar';
import { ViewControls } from '../canvas/toolbar';
import { bitmapOnCanvas } from '../state/display';
import { selectedIndex } from '../state/gallery';
import { useDisplay, useEditorParts, useGallery, usePicture, usePointer } from '../state/hooks';

export function StatusBar(): ReactElement {
  const isEditing = useEditorParts() !== undefined;
  return (
    <footer className="status-bar even-digits muted row">
      <Facts />
      <PointerReadout />
      {isEditing && <ViewControls />}
      <ConnectButton />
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
