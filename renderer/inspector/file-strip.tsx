// What a file needs at once, under the canvas. The inspector has the rest, and the same controls while it is open.
import './file-strip.css';
import { CircleAlert, Info } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { hasInk } from 'ric-core';
import type { Picture } from '../model/shown';
import { useApp, useControls, useInspector, usePicture, usePreference, usePreferences } from '../state/hooks';
import { Select } from '../ui/controls';
import { TextToDraw } from './font';
import { FramePlayer } from './frames';
import { ParameterControls, parametersBesideFrames } from './parameters';

const FIRMWARES = { enhanced: 'Show as Enhanced', lego: 'Show as LEGO' } as const;
const MOST_SLIDERS = 2;

export function FileStrip(): ReactElement | undefined {
  const picture = usePicture();
  const isOpen = usePreferences(({ inspectorOpen }) => inspectorOpen);
  const isInInspector = useInspector(({ tab, isGuideOpen }) => tab === 'details' && !isGuideOpen) && isOpen;
  if (!picture || picture.outdatedBy) return undefined;
  return (
    <section className="file-strip" aria-label="About this file">
      <Sentence key={picture.item.id} {...{ picture, isInInspector }} />
      {!isInInspector && <OwnControl opened={picture} />}
    </section>
  );
}

function Sentence({
  picture,
  isInInspector,
}: Readonly<{ picture: Picture; isInInspector: boolean }>): ReactElement | undefined {
  const { inspector } = useApp();
  const { file, facts, scene } = picture;
  const firmware = usePreference('firmware');
  // The firmwares are not compared while a parameter moves, so the last answer holds until it rests.
  const [differs, setDiffers] = useState(false);
  const differsNow = scene.isHurried ? differs : Boolean(scene.comparison?.pixels);
  if (differsNow !== differs) setDiffers(differsNow);
  const isPlaying = useControls(({ playing }) => playing !== undefined);

  const isDamaged = file.diagnostics.some(({ severity }) => severity === 'error');
  const needsEnhanced = facts.nature.needsEnhanced.length > 0;
  const hasChoice = facts.font || isDamaged ? scene.needsOtherFirmware : differs || needsEnhanced;
  const problem = scene.outcome.diagnostics.find(({ severity }) => severity !== 'info') ?? facts.warnings[0];
  // A word about each blank frame would flicker.
  const note =
    isPlaying && !isDamaged && !scene.needsOtherFirmware && !hasInk(scene.bitmap) ? undefined : scene.note;
  const aboutFirmware = needsEnhanced
    ? 'It needs the enhanced firmware.'
    : 'The two firmwares draw it differently.';
  const sentence = note ?? (hasChoice ? aboutFirmware : isInInspector ? undefined : problem?.message);
  if (sentence === undefined) return undefined;
  return (
    <div className="row strip-sentence">
      {isDamaged ? <CircleAlert className="problem-text" /> : <Info />}
      <p role="note">
        {isDamaged && <strong>This file is damaged. </strong>}
        {sentence}{' '}
        {!isInInspector && (isDamaged || problem || hasChoice) && (
          <button className="link" onClick={() => inspector.open('details')}>
            See why
          </button>
        )}
      </p>
      {hasChoice && <Select label="Firmware" options={FIRMWARES} {...firmware} />}
    </div>
  );
}

function OwnControl({ opened }: { readonly opened: Picture }): ReactElement | undefined {
  const { inspector } = useApp();
  const { font, frameTimes } = opened.facts;
  const parameters = font ? [] : parametersBesideFrames(opened);
  const shown = parameters.slice(0, frameTimes ? 0 : MOST_SLIDERS);
  if (!font && !frameTimes && shown.length === 0) return undefined;
  // A narrow strip has room for only one slider.
  const mayHaveMore = parameters.length > Math.min(shown.length, 1);
  return (
    <div className="row strip-control">
      {font && <TextToDraw opened={opened} />}
      {frameTimes && <FramePlayer opened={opened} times={frameTimes} />}
      {shown.map((parameter) => (
        <div key={parameter.index} className="row grow">
          <span className="strip-label" title={parameter.label}>
            {shown.length > 1 ? `Value ${parameter.index}` : 'Try a value'}
          </span>
          <ParameterControls {...{ opened, parameter }} />
        </div>
      ))}
      <button className="link" onClick={() => inspector.open('details')}>
        {font ? 'All letters' : mayHaveMore ? 'All values' : 'How to use it'}
      </button>
    </div>
  );
}
