import { useEffect, useState, type ReactElement } from 'react';
import { FORMATS } from 'ric-core';
import { animationFacts } from 'ric-core/internal';
import { useApp, useLastChoices, usePicture } from '../state/hooks';
import { SelectRow } from '../ui/controls';
import { DialogButtons, Modal } from '../widgets/modal';
import { saveShown } from './actions';
import { FormatFields } from './format-fields';

export function ExportDialog(): ReactElement | undefined {
  const app = useApp();
  const picture = usePicture();
  const { format, scale, transparent } = useLastChoices();
  const [chosenSweep, setSweep] = useState<string>();
  // The file may vanish from disk while the dialog is open.
  useEffect(() => void (picture ?? app.dialogs.close()), [app, picture]);
  if (!picture) return undefined;

  const { item, scene, facts } = picture;
  const parameters = format === 'gif' ? facts.nature.parameters : [];
  const sweep = parameters.find(({ index }) => String(index) === chosenSweep) ?? parameters[0];
  const frameTimes = sweep?.index === 0 ? facts.frameTimes : undefined;
  const loop = frameTimes
    ? `A loop of ${animationFacts(frameTimes).join(' that takes ')}.`
    : sweep && `A loop through the values ${sweep.min} to ${sweep.max}.`;
  const still = `What the canvas shows, at ${scene.bitmap.width * scale}×${scene.bitmap.height * scale} pixels.`;
  const submit = (): void => {
    app.dialogs.close();
    void saveShown(app, { format, scale, transparent, sweep: sweep?.index });
  };

  return (
    <Modal title={`Export ${item.name}`} onSubmit={submit}>
      <FormatFields>
        {sweep && !(frameTimes && parameters.length === 1) && (
          <SelectRow
            label="Animate"
            value={String(sweep.index)}
            options={Object.fromEntries(
              parameters.map(({ index, label }) => [index, `Parameter ${index}: ${label}`]),
            )}
            onChange={setSweep}
          />
        )}
      </FormatFields>
      <p className="muted">{FORMATS[format].purpose ?? loop ?? still}</p>
      <DialogButtons>
        <button className="primary" data-initial-focus>
          Save…
        </button>
      </DialogButtons>
    </Modal>
  );
}
