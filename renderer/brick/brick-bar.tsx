import './brick.css';
import { ArrowLeft, BatteryLow, Bot, Cast, Images, Play, Presentation, Send, Unplug } from 'lucide-react';
import type { ReactElement } from 'react';
import { describeBrick, isBatteryLow, LOW_BATTERY } from 'ric-core/brick/internal';
import { useApp, useBrick, useCommand, useGallery } from '../state/hooks';
import { IconButton } from '../ui/controls';

/** Shown while a brick is connected. Files that are dropped on it go to the brick. */
export function BrickBar(): ReactElement | undefined {
  const { ipc } = useApp();
  const info = useBrick((brick) => brick.info);
  const isBrowsed = useGallery((gallery) => gallery.isBrick);
  const [play, browse, send, showOnBrick, mirror, disconnect] = [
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
        <button className="quiet" onClick={() => void ipc.closeBrick()}>
          <ArrowLeft /> Back
        </button>
      ) : (
        <IconButton icon={Images} {...browse} />
      )}
      <IconButton icon={Play} {...play} />
      <IconButton icon={Send} {...send} />
      <IconButton icon={Cast} {...showOnBrick} />
      <IconButton icon={Presentation} {...mirror} />
      <IconButton icon={Unplug} {...disconnect} />
    </section>
  );
}

/** Shown while no brick is connected. */
export function ConnectButton(): ReactElement | undefined {
  const connect = useCommand('connect-brick');
  return useBrick((brick) => brick.info) ? undefined : <IconButton icon={Bot} {...connect} />;
}
