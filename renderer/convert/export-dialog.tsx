import { useEffect, useState, type ReactElement } from 'react';
import type { Format } from 'ric-core';
import { animationFacts } from 'ric-core/internal';
import { pictureOf, useDocument } from '../state/display';
import { closeDialog } from '../state/dialogs';
import { Select } from '../ui/controls';
import { Form, Modal } from '../ui/modal';
import { saveShown } from './actions';
import { FormatFields, useExportChoice } from './format-fields';

const PURPOSES: Partial<Record<Format, string>> = {
  c: "The file's exact bytes, as an array to include in a C or C++ program.",
  nxc: "The file's exact bytes, as an array for GraphicArrayOut.",
  rs: 'The records as text, which you can edit and open again.',
  ric: 'The file as a brick needs it.',
};

export function ExportDialog(): ReactElement | undefined {
  const picture = useDocument(({ shown }) => pictureOf(shown));
  const choice = useExportChoice();
  const [chosenSweep, setSweep] = useState<string>();
  // The file may vanish from disk while the dialog is open.
  useEffect(() => void (picture ?? closeDialog()), [picture]);
  if (!picture) return undefined;

  const { item, scene, facts } = picture;
  const parameters = choice.format === 'gif' ? facts.nature.parameters : [];
  const sweep = parameters.find(({ index }) => String(index) === chosenSweep) ?? parameters[0];
  const frameTimes = sweep?.index === 0 ? facts.frameTimes : undefined;
  const loop = frameTimes
    ? `A loop of ${animationFacts(frameTimes).join(' that takes ')}.`
    : sweep && `A loop through the values ${sweep.min} to ${sweep.max}.`;
  const still = `What the canvas shows, at ${scene.bitmap.width * choice.scale}×${scene.bitmap.height * choice.scale} pixels.`;
  const submit = (): void => {
    closeDialog();
    void saveShown({ ...choice, sweep: sweep?.index });
  };

  return (
    <Modal title={`Export ${item.name}`} onClose={closeDialog}>
      <Form onSubmit={submit}>
        <FormatFields>
          {sweep && !(frameTimes && parameters.length === 1) && (
            <label>
              <span>Animate</span>
              <Select
                label="Animate"
                value={String(sweep.index)}
                options={Object.fromEntries(
                  parameters.map(({ index, label }) => [index, `Parameter ${index}: ${label}`]),
                )}
                onChange={setSweep}
              />
            </label>
          )}
        </FormatFields>
        <p className="muted">{PURPOSES[choice.format] ?? loop ?? still}</p>
        <div className="dialog-buttons">
          <button type="button" onClick={closeDialog}>
            Cancel
          </button>
          <button className="primary" data-initial-focus>
            Save…
          </button>
        </div>
      </Form>
    </Modal>
  );
}
