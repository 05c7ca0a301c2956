import './brick.css';
import { ArrowLeft, BatteryLow, Bot, Cast, Images, Play, Presentation, Send, Unplug } from 'lucide-react';
import type { ReactElement } from 'react';
import { describeBrick, isBatteryLow, LOW_BATTERY } from 'ric-core/brick/internal';
import { ipc } from '../ipc';
import { useBrick } from '../state/brick';
import { useCommand } from '../state/commands';
import { useGallery } from '../state/gallery';
import { IconButton } from '../ui/controls';

/** Shown while a brick is connected. Files that are dropped on it go to the brick. */
export function BrickBar(): ReactElement | undefined {
  const info = useBrick((brick) => brick.info);
  const isBrowsed = useGallery((gallery) => gallery.isBrick);
  const [play, browse, send, show, mirror, disconnect] = [
    useCommand('play-on-brick'),
    useCommand('browse-brick'),
    useCommand('send-to-brick'),
    useCommand('show-on-brick'),
    useCommand('mirror-brick'),
    useCommand('disconnect-brick'),
  ];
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
        <button className="quiet" onClick={() => void ipc.leaveBrick()}>
          <ArrowLeft /> Back
        </button>
      ) : (
        <IconButton icon={Images} {...browse} />
      )}
      <IconButton icon={Play} {...play} />
      <IconButton icon={Send} {...send} />
      <IconButton icon={Cast} {...show} />
      <IconButton icon={Presentation} {...mirror} />
      <IconButton icon={Unplug} {...disconnect} />
    </section>
  );
}

/** The one quiet button, until there is a brick. */
export function ConnectButton(): ReactElement | undefined {
  const connect = useCommand('connect-brick');
  return useBrick((brick) => brick.info) ? undefined : <IconButton icon={Bot} {...connect} />;
}
