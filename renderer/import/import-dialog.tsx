import './import.css';
import { FileWarning } from 'lucide-react';
import { useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { encloses, SCREEN } from 'ric-core';
import type { ImageImportOptions } from 'ric-core/convert';
import type { Cell } from 'ric-core/convert/internal';
import { plural } from 'ric-core/internal';
import { optionsFor, wayOf } from '../model/import-ways';
import type { QueuedImage } from '../state/dialogs';
import { useApp, useDialogs } from '../state/hooks';
import { warningsFor } from '../state/saving';
import { Select } from '../ui/controls';
import { Message } from '../ui/message';
import { DialogButtons, Form, Modal } from '../widgets/modal';
import type { Imported, ImporterJobs, ImportRequest } from '../workers/importer.worker';
import type { Thread } from '../workers/threads';
import { CellFields, firstCell } from './cell-fields';
import { CropView } from './crop-view';
import { ImportFields } from './import-fields';
import { ResultView } from './result-view';
import { applyToAll, saveImported } from './saving';
import { resultOf, useImporter, useLatest } from './use-importer';
import { useWays } from './use-ways';
import { useWhenReady } from './use-when-ready';
import { useViewZoom } from './view-zoom';
import { WayChoice } from './way-choice';

type Output = ImportRequest['frames'] | 'sheet' | 'numberedSheet';

const FOR_ONE_FILE = {
  animation: 'One animation',
  numbered: 'A file for each frame (NXT-G)',
  first: 'The first frame only',
} as const;
const FOR_A_SHEET = {
  sheet: 'A sheet of frames',
  numberedSheet: 'A sheet of frames, a file each',
} as const;
const FOR_ONE_STILL = { first: 'One picture', ...FOR_A_SHEET } as const;
const FOR_SEVERAL = {
  first: 'A picture of each image',
  animation: 'One animation of them all',
  sheet: FOR_A_SHEET.sheet,
} as const;

/** What most images start on, so that the fields do not jump. */
const WHILE_READING: ImageImportOptions = { place: 'centre', threshold: 'auto' };

export function ImportDialog(): ReactElement {
  const worker = useImporter();
  const { dialogs } = useApp();
  const { imports: images, importsDone: done } = useDialogs();
  const count = images.length > 1 || done > 0 ? `, ${done + 1} of ${done + images.length}` : '';
  return (
    <Modal title={`Import ${images[0]!.name}${count}`} size="wide" onClose={() => dialogs.finishImports()}>
      {worker && <ImportForm key={images[0]!.key} worker={worker} images={images} />}
    </Modal>
  );
}

type ImportFormProps = { readonly worker: Thread<ImporterJobs>; readonly images: readonly QueuedImage[] };

function ImportForm({ worker: { jobs: importer }, images }: ImportFormProps): ReactElement {
  const app = useApp();
  const [image] = images as [QueuedImage];
  const firstAnswer = useLatest(images, (all) => importer.examine(all));
  const examined = resultOf(firstAnswer);
  const [changes, setChanges] = useState<ImageImportOptions>({});
  const [chosenOutput, setOutput] = useState<Output>();
  const [cell, setCell] = useState<Cell>();
  const [every, setEvery] = useState(1);
  const [isSaving, setIsSaving] = useState(false);

  const viewZoom = useViewZoom();

  const isAnimated = (examined?.frameCount ?? 1) > 1;
  const output = chosenOutput ?? (isAnimated ? 'animation' : 'first');
  const frames = output === 'sheet' ? 'animation' : output === 'numberedSheet' ? 'numbered' : output;
  const joinsAll = !isAnimated && output === 'animation';
  const sheet = useMemo(() => cell && { cell, crop: changes.crop }, [cell, changes.crop]);
  const forCells = resultOf(useLatest(sheet, (asked) => importer.examineSheet(asked.cell, asked.crop)));
  const suggested = (cell && forCells?.suggested) ?? examined?.suggested;
  const request = useMemo(
    () => suggested && { options: { ...suggested, ...changes }, frames, every, cell },
    [suggested, changes, frames, every, cell],
  );
  const answer = useLatest(request, (asked) => importer.import(asked, joinsAll));
  const imported = resultOf(answer);
  const ways = useWays(importer, answer);
  const change = (more: ImageImportOptions): void => setChanges((before) => ({ ...before, ...more }));

  const finish = async (saving: () => Promise<boolean>, count?: number): Promise<void> => {
    setIsSaving(true);
    if (await saving().finally(() => setIsSaving(false))) app.dialogs.finishImports(count);
  };
  const isReady = imported !== undefined && answer?.request === request && !isSaving;
  const save = useWhenReady(
    answer !== undefined && answer.request === request,
    () =>
      void (isReady && finish(() => saveImported(app, image, request!, imported), joinsAll ? undefined : 1)),
  );
  const hasOthers = images.length > 1 && !joinsAll;

  const chooseOutput = (chosen: Output): void => {
    setOutput(chosen);
    const isSheet = chosen in FOR_A_SHEET;
    setCell(isSheet ? (cell ?? firstCell(changes.crop ?? examined!.whole, examined!.cell)) : undefined);
    setEvery(1);
  };
  const outputs = isAnimated ? FOR_ONE_FILE : images.length > 1 ? FOR_SEVERAL : FOR_ONE_STILL;
  const outputChoice = examined && (
    <Select<Output> label="Make" value={output} options={outputs} onChange={chooseOutput} />
  );

  return (
    <Form onSubmit={save}>
      {firstAnswer && 'problem' in firstAnswer ? (
        <Message icon={FileWarning} title="This cannot be imported" text={firstAnswer.problem} />
      ) : (
        <div className="import" aria-busy={!answer} style={{ '--zoom': viewZoom } as CSSProperties}>
          {examined ? (
            <CropView
              {...examined}
              crop={changes.crop}
              cuts={cell && forCells?.cuts}
              onChange={(crop) => change({ crop, place: 'centre' })}
            />
          ) : (
            <div className="import-view centred" />
          )}
          {imported ? (
            <ResultView {...imported} onPlace={(place) => change({ place })} />
          ) : (
            <p className={answer ? 'import-view centred problem-text' : 'import-view centred muted'}>
              {answer && 'problem' in answer ? answer.problem : 'Reading the image…'}
            </p>
          )}
          <p className="muted small">
            {changes.crop
              ? 'Click beside the crop to take it away.'
              : 'Drag here to crop, or on the result to place it.'}
          </p>
          <p className="muted small" role="status">
            {imported && describe(imported, request!)}
          </p>
          {cell && examined && <CellFields cell={cell} sheet={examined.whole} onChange={setCell} />}
          <WayChoice
            value={request && wayOf(request.options)}
            results={ways}
            onChange={(way) => change(optionsFor(way))}
          />
          <ImportFields
            options={request?.options ?? WHILE_READING}
            fallsOff={imported !== undefined && !encloses(SCREEN, imported.frames[0]!.bitmap)}
            onChange={change}
          />
          {imported && <Warnings imported={imported} every={every} onKeepEvery={setEvery} />}
        </div>
      )}
      <DialogButtons before={outputChoice} isApart>
        {hasOthers && (
          <button type="button" onClick={() => app.dialogs.finishImports(1)}>
            Skip
          </button>
        )}
        {hasOthers && examined && !cell && (
          <button
            type="button"
            disabled={!isReady}
            onClick={() => void finish(() => applyToAll(app, importer, images, request!))}
          >
            Apply to All…
          </button>
        )}
        <button className="primary" autoFocus aria-disabled={!isReady}>
          {isSaving ? 'Saving…' : 'Save…'}
        </button>
      </DialogButtons>
    </Form>
  );
}

function describe({ files, frames, size }: Imported, { options }: ImportRequest): string {
  const image = frames[0]!.bitmap;
  const isCut = options.place !== undefined && !encloses(SCREEN, image);
  const hasMargins = image.width < size.width || image.height < size.height;
  const remark = isCut ? ', cut to the screen' : hasMargins ? ` (image: ${image.width}×${image.height})` : '';
  const bytes = files.reduce((sum, { length }) => sum + length, 0);
  return [
    `${size.width}×${size.height} pixels${remark}`,
    frames.length > 1 && plural(frames.length, 'frame'),
    plural(bytes, 'byte'),
  ]
    .filter(Boolean)
    .join(' · ');
}

interface WarningsProps {
  readonly imported: Imported;
  readonly every: number;
  readonly onKeepEvery: (every: number) => void;
}

function Warnings({ imported, every, onKeepEvery }: WarningsProps): ReactElement | undefined {
  const { files, warnings, stepToFit } = imported;
  const all = useMemo(() => [...warnings, ...warningsFor(files[0]!)], [files, warnings]);
  if (all.length === 0 && every === 1) return undefined;
  return (
    <div className="row import-warnings">
      <p className="grow small warning-text">{all.join(' ') || `One frame in ${every} is kept.`}</p>
      {(stepToFit !== undefined || every > 1) && (
        <button type="button" onClick={() => onKeepEvery(stepToFit ?? 1)}>
          {stepToFit ? `Keep 1 frame in ${stepToFit}` : 'Keep all'}
        </button>
      )}
    </div>
  );
}
