// Pixels cross the clipboard as a PNG at their own size, which every drawing program takes.
import { Bitmap, encloses, rectOf } from 'ric-core';
import { centredOn, movedTo } from 'ric-core/edit/internal';
import { messageOf } from 'ric-core/internal';
import { copyPng } from '../../state/clipboard';
import { currentDraft } from '../../state/editing';
import { takesText } from '../../state/focus';
import { notify } from '../../state/notices';
import { hasDialog } from '../../state/dialogs';
import { useTools } from './settings';
import { converter } from '../../workers/converter';
import { present } from '../draft/runner';
import { clearMarquee, float, pickedUp, presentTarget } from './selection';

export function listenToClipboard(signal: AbortSignal): void {
  const on = (type: 'copy' | 'cut' | 'paste', act: (event: ClipboardEvent) => Promise<void>): void => {
    const listener = (event: ClipboardEvent): void => {
      if (hasDialog() || takesText(event.target) || getSelection()?.toString()) return;
      event.preventDefault();
      event.stopPropagation();
      void act(event);
    };
    document.addEventListener(type, listener, { signal, capture: true });
  };
  on('copy', copy);
  on('cut', cut);
  on('paste', ({ clipboardData }) => paste(clipboardData?.files[0]));
}

async function copy(): Promise<void> {
  const pixels = pickedUp().pixels;
  useTools.setState({ copiedFrom: rectOf(pixels) });
  await copyPng((await converter().exportBitmap('png', movedTo(pixels, { x: 0, y: 0 }), { scale: 1 })).bytes);
}

async function cut(): Promise<void> {
  if (!present().marquee) return;
  const copying = copy();
  clearMarquee();
  await copying;
}

/** What was copied here goes back where it was; anything else goes in the middle. */
async function paste(image: File | undefined): Promise<void> {
  if (!image) return notify('The clipboard holds no picture to paste.');
  const { item } = currentDraft()!;
  try {
    const { width, height } = presentTarget().paper;
    const decoded = await converter().toPixels(image, { width, height });
    if (currentDraft()?.item.id !== item.id) return;
    const pixels = new Bitmap(decoded, decoded.bits);
    const under = presentTarget().paper;
    const { copiedFrom } = useTools.getState();
    const place =
      copiedFrom?.width === pixels.width && copiedFrom.height === pixels.height ? copiedFrom : under;
    useTools.setState({ tool: 'select' });
    float({
      base: present().content,
      under,
      pixels: centredOn(pixels, encloses(under, place) ? place : under),
    });
  } catch (error) {
    notify(`Nothing was pasted. ${messageOf(error)}`);
  }
}
