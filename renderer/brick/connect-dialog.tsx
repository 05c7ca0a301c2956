import { useState, type ReactElement } from 'react';
import { IS_MAC } from '../ipc';
import type { DialogOf } from '../state/dialogs';
import { useApp } from '../state/hooks';
import { Segmented, TextInput } from '../ui/controls';
import { DialogButtons, Modal } from '../widgets/modal';
import { connectFromDialog, knownPorts } from './connecting';

const WAYS = { usb: 'USB cable', bluetooth: 'Bluetooth' } as const;
const IS_WINDOWS = navigator.userAgent.includes('Windows');
const EXAMPLE_PORT = IS_WINDOWS ? 'COM5' : IS_MAC ? '/dev/tty.NXT-DevB' : '/dev/rfcomm0';
const PORT_ADVICE = IS_WINDOWS
  ? "Pair the brick in Windows's settings, and enter its outgoing COM port, from “More Bluetooth settings”."
  : IS_MAC
    ? 'Pair the brick in System Settings, and enter the port that macOS makes for it.'
    : 'Pair the brick, and make it a port with its own address, as in “sudo rfcomm bind 0 00:16:53:01:02:03”.';

interface Choice {
  readonly name: string;
  /** Its address, or its port. */
  readonly place: string;
}

export function ConnectDialog({ afterwards }: DialogOf<'connect'>): ReactElement {
  const app = useApp();
  const [ports] = useState(() => knownPorts(app));
  const [port, setPort] = useState(ports[0]?.port ?? '');
  const [way, setWay] = useState<keyof typeof WAYS>(app.preferences.state.brickPort ? 'bluetooth' : 'usb');
  const [onUsb, setOnUsb] = useState<readonly Choice[]>([]);
  const [address, setAddress] = useState<string>();
  const [outcome, setOutcome] = useState<'waiting' | { problem: string }>();

  const connect = async (): Promise<void> => {
    setOutcome('waiting');
    const result = await connectFromDialog(
      app,
      afterwards,
      way === 'usb' ? { address } : { port: port.trim() },
    );
    if (!result) return;
    if (result === 'not-a-port')
      return setOutcome({ problem: `Enter the name of a port, such as ${EXAMPLE_PORT}.` });
    // After a failure the next try looks again, since cables may have been changed.
    const found = 'problem' in result ? [] : result;
    setOnUsb(found.map(({ name, address: place }) => ({ name, place })));
    setAddress(found[0]?.address);
    setOutcome('problem' in result ? result : undefined);
  };

  const usbAdvice =
    onUsb.length > 0 ? 'Several bricks are plugged in. Choose one.' : 'Plug the brick in, and switch it on.';
  return (
    <Modal title="Connect to a brick" onSubmit={() => outcome !== 'waiting' && void connect()}>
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
        <p className="muted">{way === 'usb' ? usbAdvice : PORT_ADVICE}</p>
        {way === 'usb' ? (
          <Choices choices={onUsb} chosen={address} onChoose={setAddress} />
        ) : (
          <Choices
            choices={ports.map(({ name, port: place }) => ({ name, place }))}
            chosen={port.trim()}
            onChoose={setPort}
          />
        )}
        {way === 'bluetooth' && (
          <TextInput
            aria-label="Port"
            placeholder={EXAMPLE_PORT}
            maxLength={200}
            value={port}
            onChange={setPort}
          />
        )}
      </div>
      {typeof outcome === 'object' && (
        <p className="problem-text" role="alert">
          {outcome.problem}
        </p>
      )}
      <DialogButtons>
        <button className="primary" data-initial-focus aria-disabled={outcome === 'waiting'}>
          {outcome === 'waiting' ? 'Connecting…' : 'Connect'}
        </button>
      </DialogButtons>
    </Modal>
  );
}

interface ChoicesProps {
  readonly choices: readonly Choice[];
  readonly chosen: string | undefined;
  readonly onChoose: (place: string) => void;
}

function Choices({ choices, chosen, onChoose }: ChoicesProps): ReactElement | undefined {
  if (choices.length === 0) return undefined;
  return (
    <div className="stack brick-choices" role="radiogroup" aria-label="Bricks">
      {choices.map(({ name, place }) => (
        <label key={place} className="row">
          <input type="radio" name="brick" checked={place === chosen} onChange={() => onChoose(place)} />
          <strong>{name}</strong>
          <span className="muted ellipsis">{place}</span>
        </label>
      ))}
    </div>
  );
}
