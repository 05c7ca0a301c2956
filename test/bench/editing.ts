import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Bitmap, SCREEN, writeDocument } from 'ric-core';
import { animationOf } from 'ric-core/internal';
import { inverted, paintFrame } from '../../core/src/edit/internal';
import { after, begun } from '../../renderer/editor/draft/machine';
import { median, type Figure } from './figure';
import { fileWith, withApp } from './workspace';

const MOVES = 60;

/** No two frames are alike. */
const animation = (count: number, width = 100, height = 64) =>
  animationOf(
    Array.from({ length: count }, (_, index) => {
      const frame = new Bitmap({ ...SCREEN, width, height });
      frame.set(index % width, Math.floor(index / width), true);
      return frame;
    }),
  );

/** For each move of the pen: whether the canvas has been painted by the end of the frame that brought it. */
const stroke = (width: number, height: number, frames = 1) =>
  withApp(
    [fileWith('blank.ric', writeDocument(animation(frames, width, height)))],
    async (app): Promise<Figure> => {
      await app.page.keyboard.press('e');
      await app.button('Done').waitFor();
      await sleep(700);
      const record = await app.canvas.locator('canvas').evaluateHandle((canvas: HTMLCanvasElement) => {
        const moves: { inFrame: boolean; time: number }[] = [];
        const context = canvas.getContext('2d')!;
        const putImageData = context.putImageData.bind(context);
        let paintedAt = 0;
        context.putImageData = (...args: any[]) => {
          (putImageData as any)(...args);
          paintedAt = performance.now();
        };
        document.addEventListener('pointermove', ({ buttons, timeStamp }) => {
          const before = paintedAt;
          if (buttons)
            requestAnimationFrame(() =>
              moves.push({
                inFrame: paintedAt > before || paintedAt > timeStamp,
                time: paintedAt - timeStamp,
              }),
            );
        });
        return moves;
      });
      const box = (await app.canvas.boundingBox())!;
      const moveTo = (step: number) =>
        app.page.mouse.move(
          box.x + box.width / 2 + (step - MOVES / 2) * 6,
          box.y + box.height / 2 + (step % 2) * 40,
        );
      await moveTo(0);
      await app.page.mouse.down();
      for (let step = 1; step <= MOVES; step++) await moveTo(step).then(() => sleep(30));
      await app.page.mouse.up();
      const moves = await record.jsonValue();
      await app.page.keyboard.press('Control+z');
      await app.shows('blank.ric');
      const onTime = moves.filter(({ inFrame }) => inFrame).length;
      return {
        work: `A stroke on ${width}×${height}${frames > 1 ? `, with ${frames} frames` : ''}`,
        measured: `${median(moves.map(({ time }) => time)).toFixed(1)} ms`,
        baseline: 'from the input to the paint',
        result: `${onTime} of ${moves.length} in the next frame`,
        target: 'all',
        met: onTime === moves.length,
      };
    },
  );

function undoSteps(): Figure {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const used = () => {
    collect();
    collect();
    return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  };
  const before = used();
  let document = animation(120);
  const item = { id: 0, name: 'a.ric', folder: '', kind: 'ric' } as const;
  let draft = begun({ item, content: { document }, savedBytes: new Uint8Array(), page: 0 });
  for (let step = 0; step < 1000; step++) {
    document = paintFrame(document, step % 120, inverted(document.frames[step % 120].bitmap));
    draft = after(draft, { type: 'edited', edited: { content: { document } } });
  }
  const megabytes = (used() - before) / 1e6;
  return {
    work: `${draft.history.past.length.toLocaleString('en')} undo steps in 120 full screens`,
    measured: `${megabytes.toFixed(1)} MB`,
    baseline: '',
    result: '',
    target: '< 10 MB',
    met: megabytes < 10,
  };
}

export async function editing(): Promise<Figure[]> {
  return [await stroke(100, 64), await stroke(100, 64, 120), await stroke(1024, 512), undoSteps()];
}
