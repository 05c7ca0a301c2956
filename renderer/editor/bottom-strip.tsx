import { ChevronLeft, ChevronRight, Layers2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Sharer } from 'ric-core/edit/internal';
import { listed, plural } from 'ric-core/internal';
import { useApp, usePicture } from '../state/hooks';
import { IconButton } from '../ui/controls';
import { CommandButton } from '../widgets/command-button';
import { useSettled } from './context';
import { FrameStrip } from './frames/frame-strip';
import { LetterGrid } from './letters/letter-grid';
import { useCopy, type Copy } from './records/use-copy';

const MOST_NAMED = 6;

/** What lies under the canvas. */
export function BottomStrip(): ReactElement | undefined {
  const document = useSettled(({ content }) => content.document);
  const current = useSettled((step) => step.current) ?? 0;
  if (document?.kind === 'animation') return <FrameStrip animation={document} current={current} />;
  return document?.kind === 'font' ? (
    <LetterGrid font={document} current={current} />
  ) : (
    document && <CopyNotes />
  );
}

function CopyNotes(): ReactElement {
  const copy = useCopy();
  const isFont = usePicture()?.facts.font !== undefined;
  const hint = isFont
    ? 'Paint on any letter; the wheel zooms. Type the ones you want under Text.'
    : copy?.isBackground
      ? 'What you paint goes on a background, beneath the shapes.'
      : 'The pixel tools paint inside the blue box.';
  return (
    <div className="bottom-strip copy-notes row">
      {copy?.frame && <FrameStepper {...copy.frame} />}
      <p className={copy?.sharers.length ? 'small warning-text' : 'small muted'} role="status">
        {copy?.sharers.length ? `Painting here also changes ${namesOf(copy.sharers)}.` : hint}
      </p>
    </div>
  );
}

function namesOf(sharers: readonly Sharer[]): string {
  const kinds = (['letter', 'frame', 'place'] as const).flatMap((kind) => {
    const names = sharers.flatMap((sharer) => (sharer.kind === kind ? sharer.name : []));
    if (names.length === 0) return [];
    if (kind === 'place' || names.length > MOST_NAMED) return plural(names.length, `other ${kind}`);
    return `${kind}${names.length > 1 ? 's' : ''} ${listed(names)}`;
  });
  return listed(kinds);
}

function FrameStepper({ parameter, value, number }: NonNullable<Copy['frame']>): ReactElement {
  const { controls, display } = useApp();
  const go = (step: number) => (): void =>
    controls.setParameter(display.picture!, parameter.index, value + step);
  return (
    <>
      <IconButton
        icon={ChevronLeft}
        label="Previous frame"
        disabled={value <= parameter.min}
        onClick={go(-1)}
      />
      <span className="frame-number">Frame {number}</span>
      <IconButton icon={ChevronRight} label="Next frame" disabled={value >= parameter.max} onClick={go(1)} />
      <CommandButton name="onion-skin" icon={Layers2} />
    </>
  );
}
