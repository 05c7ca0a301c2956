import { wrap } from 'comlink';
import {
  Bitmap,
  renderPicture,
  renderScreen,
  RicError,
  withinLimits,
  type Rect,
  type RicFile,
} from 'ric-core';
import { SceneDrawer } from '../model/scene-drawer';
import type { ExaminerWorker } from './scenes.worker';

type Answers<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result | Promise<Result>
    : never;
};

export interface Examination extends Answers<SceneDrawer> {
  /** Abandons any work under way. */
  close(): void;
}

// A scene takes about ten renders, and must fit in a frame.
const LIGHT_BYTES = 72 * 1024;
const LIGHT_WORK = 300_000;

export function examine(bytes: Uint8Array, file: RicFile): Examination {
  return examineAtOnce(bytes, file) ?? inWorker(bytes);
}

/** Undefined for a file that is too heavy for the page's own thread. */
export function examineAtOnce(bytes: Uint8Array, file: RicFile): (SceneDrawer & Examination) | undefined {
  return isLight(bytes, file) ? Object.assign(new SceneDrawer(file), { close: () => undefined }) : undefined;
}

function isLight(bytes: Uint8Array, file: RicFile): boolean {
  const trial = (): unknown => [
    renderPicture(file, { workLimit: LIGHT_WORK }),
    renderScreen(file, { workLimit: LIGHT_WORK, firmware: 'lego' }),
  ];
  return bytes.length <= LIGHT_BYTES && !(withinLimits(trial) instanceof RicError);
}

function inWorker(bytes: Uint8Array): Examination {
  const worker = new Worker(new URL('./scenes.worker.ts', import.meta.url), { type: 'module' });
  const remote = wrap<ExaminerWorker>(worker)(bytes);
  return {
    facts: async () => withBitmaps(await (await remote).facts()),
    scene: async (request) => withBitmaps(await (await remote).scene(request)),
    pick: async (...args) => (await remote).pick(...args),
    close: () => worker.terminate(),
  };
}

/** A message keeps a bitmap's fields but drops its methods; this gives them back, wherever it lies. */
function withBitmaps<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if ('bits' in value && value.bits instanceof Uint8Array)
    return new Bitmap(value as unknown as Rect, value.bits) as Value;
  for (const key of Object.keys(value) as (keyof Value)[]) value[key] = withBitmaps(value[key]);
  return value;
}
