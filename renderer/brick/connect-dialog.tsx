import { useEffect, useRef, useState, type ReactElement } from 'react';
import { ipc, IS_MAC } from '../ipc';
import { prefer, usePreferences } from '../state/preferences';
import { closeDialog } from '../state/session';
import { Segmented } from '../ui/controls';
import { Form, Modal } from '../ui/modal';
import { onConnected } from './actions';

const WAYS = { usb: 'USB cable', bluetooth: 'Bluetooth' } as const;
const IS_WINDOWS = navigator.userAgent.includes('Windows');
const EXAMPLE_PORT = IS_WINDOWS ? 'COM5' : IS_MAC ? '/dev/tty.NXT-DevB' : '/dev/rfcomm0';
const PORT_ADVICE = IS_WINDOWS
  ? "Pair the brick in Windows's settings, and enter its outgoing COM port, from “More Bluetooth settings”."
  : IS_MAC
    ? 'Pair the brick in System Settings, and enter the port that macOS makes for it.'
    : 'Pair the brick, and make it a port with its own address, as in “sudo rfcomm bind 0 00:16:53:01:02:03”.';

export function ConnectDialog(): ReactElement {
  const [port, setPort] = useState(usePreferences.getState().brickPort ?? '');
  const [way, setWay] = useState<keyof typeof WAYS>(port ? 'bluetooth' : 'usb');
  const [outcome, setOutcome] = useState<'waiting' | { problem: string }>();
  const isOpen = useRef(true);
  useEffect(() => {
    isOpen.current = true;
    return () => void (isOpen.current = false);
  }, []);

  const connect = async (): Promise<void> => {
    const brickPort = way === 'usb' ? undefined : port.trim();
    if (brickPort !== undefined && !/^(COM\d+|\/dev\/.+)$/i.test(brickPort))
      return setOutcome({ problem: `Enter the name of a port, such as ${EXAMPLE_PORT}.` });
    setOutcome('waiting');
    const failure = await ipc.connectBrick(brickPort);
    if (!isOpen.current) return ipc.disconnectBrick();
    setOutcome(failure);
    if (failure) return;
    prefer({ brickPort });
    closeDialog();
    onConnected();
  };

  return (
    <Modal title="Connect to a brick" onClose={closeDialog}>
      <Form onSubmit={() => outcome !== 'waiting' && void connect()}>
        <div className="stack wide-choices">
          <Segmented
            label="Connection"
            value={way}
            options={WAYS}
            onChange={(chosen) => {
              setWay(chosen);
              if (outcome !== 'waiting') setOutcome(undefined);
            }}
          />
          <p className="muted">{way === 'usb' ? 'Plug the brick in, and switch it on.' : PORT_ADVICE}</p>
          {way === 'bluetooth' && (
            <input
              type="text"
              aria-label="Port"
              placeholder={EXAMPLE_PORT}
              maxLength={200}
              value={port}
              onChange={({ target }) => setPort(target.value)}
            />
          )}
        </div>
        {typeof outcome === 'object' && (
          <p className="problem-text" role="alert">
            {outcome.problem}
          </p>
        )}
        <div className="dialog-buttons">
          <button type="button" onClick={closeDialog}>
            Cancel
          </button>
          <button className="primary" data-initial-focus aria-disabled={outcome === 'waiting'}>
            {outcome === 'waiting' ? 'Connecting…' : 'Connect'}
          </button>
        </div>
      </Form>
    </Modal>
  );
}
