import './brick.css';
import {
  ArrowLeft,
  BatteryLow,
  Bot,
  Cast,
  Images,
  ListVideo,
  Play,
  Presentation,
  Send,
  Unplug,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { describeBrick, isBatteryLow, LOW_BATTERY } from 'ric-core/brick/internal';
import { useApp, useBrick, useGallery } from '../state/hooks';
import { CommandButton, WordButton } from '../widgets/command-button';

/** Shown while a brick is connected. Files that are dropped on it go to the brick. */
export function BrickBar(): ReactElement | undefined {
  const { ipc } = useApp();
  const info = useBrick((brick) => brick.info);
  const isBrowsed = useGallery((gallery) => gallery.isBrick);
  const lacksToolbar = useGallery(({ layout }) => layout === 'overview');
  if (!info) return undefined;
  return (
    <section className="brick-bar row" aria-label="Brick">
      <Bot />
      <strong className="ellipsis" title={`Address ${info.address}`}>
        {info.label}
      </strong>
      {isBatteryLow(info) && (
        <span className="row warning-text" title={LOW_BATTERY}>
          <BatteryLow /> Low battery
        </span>
      )}
      <span className="grow ellipsis muted brick-facts">{describeBrick(info).join(' · ')}</span>
      <span className="grow brick-drop-hint">Drop here to send to the brick</span>
      {isBrowsed ? (
        <button className="quiet" onClick={() => void ipc.closeBrick()}>
          <ArrowLeft /> Back
        </button>
      ) : (
        <WordButton className="quiet" name="browse-brick" icon={Images} />
      )}
      {isBrowsed && <WordButton className="quiet" name="list-players" words="Players" icon={ListVideo} />}
      {lacksToolbar && <WordButton className="quiet" name="play-on-brick" icon={Play} />}
      <WordButton className="quiet" name="send-to-brick" icon={Send} />
      <WordButton className="quiet" name="show-on-brick" icon={Cast} />
      <CommandButton name="mirror-brick" icon={Presentation} />
      <CommandButton name="disconnect-brick" icon={Unplug} />
    </section>
  );
}

/** Shown while no brick is connected. */
export function ConnectButton(): ReactElement | undefined {
  return useBrick((brick) => brick.info) ? undefined : <CommandButton name="connect-brick" icon={Bot} />;
}
