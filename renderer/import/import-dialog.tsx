import './import.css';
import { FileWarning } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { encloses, SCREEN } from 'ric-core';
import type { ImageImportOptions } from 'ric-core/convert';
import type { Cell } from 'ric-core/convert/internal';
import { plural } from 'ric-core/internal';
import { warningsFor } from '../state/saving';
import { finishImports, useSession, type QueuedImage } from '../state/dialogs';
import { Select } from '../ui/controls';
import { Message } from '../ui/message';
import { Form, Modal } from '../ui/modal';
import type { Imported, ImportRequest } from '../workers/importer.worker';
import { CellFields, firstCell } from './cell-fields';
import { CropView } from './crop-view';
import { ImportFields } from './import-fields';
import { ResultView } from './result-view';
import { applyToAll, saveImported } from './saving';
import { resultOf, useImporter, useLatest, type Worker } from './use-importer';
import { useWhenReady } from './use-when-ready';

type Making = ImportRequest['frames'] | 'sheet' | 'numberedSheet';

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

export function ImportDialog(): ReactElement {
  const worker = useImporter();
  const images = useSession((session) => session.imports);
  const done = useSession((session) => session.importsDone);
  const count = images.length > 1 || done > 0 ? `, ${done + 1} of ${done + images.length}` : '';
  return (
    <Modal title={`Import ${images[0]!.name}${count}`} size="wide" onClose={() => finishImports()}>
      {worker && <Importing key={images[0]!.key} worker={worker} images={images} />}
    </Modal>
  );
}

function Importing({
  worker: { importer },
  images,
}: {
  readonly worker: Worker;
  readonly images: readonly QueuedImage[];
}): ReactElement {
  const [image] = images as [QueuedImage];
  const examination = useLatest(images, (all) => importer.examine(all));
  const examined = resultOf(examination);
  const [changes, setChanges] = useState<ImageImportOptions>({});
  const [chosenMaking, setMaking] = useState<Making>();
  const [cell, setCell] = useState<Cell>();
  const [every, setEvery] = useState(1);
  const [isSaving, setIsSaving] = useState(false);

  const isAnimated = (examined?.frameCount ?? 1) > 1;
  const making = chosenMaking ?? (isAnimated ? 'animation' : 'first');
  const frames = making === 'sheet' ? 'animation' : making === 'numberedSheet' ? 'numbered' : making;
  const joinsAll = !isAnimated && making === 'animation';
  const sheet = useMemo(() => cell && { cell, crop: changes.crop }, [cell, changes.crop]);
  const forCells = resultOf(useLatest(sheet, (asked) => importer.suggestFor(asked.cell, asked.crop)));
  const suggested = (cell && forCells) ?? examined?.suggested;
  const request = useMemo(
    () => suggested && { options: { ...suggested, ...changes }, frames, every, cell },
    [suggested, changes, frames, every, cell],
  );
  const answer = useLatest(request, (asked) => importer.import(asked, joinsAll));
  const imported = resultOf(answer);
  const change = (more: ImageImportOptions): void => setChanges((before) => ({ ...before, ...more }));

  const finish = async (saving: () => Promise<boolean>, count?: number): Promise<void> => {
    setIsSaving(true);
    if (await saving().finally(() => setIsSaving(false))) finishImports(count);
  };
  const isReady = imported !== undefined && answer?.request === request && !isSaving;
  const save = useWhenReady(
    answer !== undefined && answer.request === request,
    () => void (isReady && finish(() => saveImported(image, request!, imported), joinsAll ? undefined : 1)),
  );
  const hasOthers = images.length > 1 && !joinsAll;

  return (
    <Form onSubmit={save}>
      {examination && 'problem' in examination ? (
        <Message icon={FileWarning} title="This cannot be imported" text={examination.problem} />
      ) : (
        <div className="import" aria-busy={!answer}>
          {examined ? (
            <CropView
              {...examined}
              crop={changes.crop}
              onChange={(crop) => change({ crop, place: 'centre' })}
            />
          ) : (
            <div className="import-view" />
          )}
          {imported ? (
            <ResultView {...imported} onPlace={(place) => change({ place })} />
          ) : (
            <p className={answer ? 'import-view problem-text' : 'import-view muted'}>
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
          {cell && examined && (
            <CellFields cell={cell} sheet={changes.crop ?? examined.whole} onChange={setCell} />
          )}
          <ImportFields
            options={request?.options ?? {}}
            fallsOff={imported !== undefined && !encloses(SCREEN, imported.frames[0]!.bitmap)}
            onChange={change}
          />
          {imported && <Warnings imported={imported} every={every} onDrop={setEvery} />}
        </div>
      )}
      <div className="dialog-buttons">
        {examined && (
          <Select<Making>
            label="Make"
            value={making}
            options={isAnimated ? FOR_ONE_FILE : images.length > 1 ? FOR_SEVERAL : FOR_ONE_STILL}
            onChange={(chosen) => {
              setMaking(chosen);
              setCell(
                chosen in FOR_A_SHEET
                  ? (cell ?? firstCell(changes.crop ?? examined.whole, examined.cell))
                  : undefined,
              );
              setEvery(1);
            }}
          />
        )}
        <button type="button" className="trailing" onClick={() => finishImports()}>
          Cancel
        </button>
        {hasOthers && (
          <button type="button" onClick={() => finishImports(1)}>
            Skip
          </button>
        )}
        {hasOthers && examined && !cell && (
          <button
            type="button"
            disabled={!isReady}
            onClick={() => void finish(() => applyToAll(importer, images, request!))}
          >
            Apply to All…
          </button>
        )}
        <button className="primary" autoFocus aria-disabled={!isReady}>
          {isSaving ? 'Saving…' : 'Save…'}
        </button>
      </div>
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
  readonly onDrop: (every: number) => void;
}

function Warnings({
  imported: { files, warnings, stepToFit },
  every,
  onDrop,
}: WarningsProps): ReactElement | undefined {
  const all = useMemo(() => [...warnings, ...warningsFor(files[0]!)], [files, warnings]);
  if (all.length === 0 && every === 1) return undefined;
  return (
    <div className="row import-warnings">
      <p className="grow small warning-text">{all.join(' ') || `One frame in ${every} is kept.`}</p>
      {(stepToFit !== undefined || every > 1) && (
        <button type="button" onClick={() => onDrop(stepToFit ?? 1)}>
          {stepToFit ? `Keep 1 frame in ${stepToFit}` : 'Keep all'}
        </button>
      )}
    </div>
  );
}
