import type { App } from '../support/app';
import { inTurns, median, timeRatio, type Figure } from './figure';
import { recordFrames } from './frames';
import { folderOf, withApp } from './workspace';

/** Milliseconds from dropping a folder until all of it is listed, and until the thumbnails in view are drawn. */
async function dropFolder(app: App, count: number) {
  const drop = await app.dragOver(folderOf(count));
  const watch = await app.page.evaluateHandle(
    (total) => ({
      times: new Promise<{ listed: number; drawn: number }>((resolve) => {
        const onDrop = ({ timeStamp }: Event) => {
          let listed = 0;
          requestAnimationFrame(function check() {
            const elapsed = performance.now() - timeStamp;
            if (document.querySelector(`[aria-setsize="${total}"]`)) listed ||= elapsed;
            if (listed && !document.querySelector('[aria-busy=true]')) resolve({ listed, drawn: elapsed });
            else requestAnimationFrame(check);
          });
        };
        addEventListener('drop', onDrop, { capture: true, once: true });
      }),
    }),
    count,
  );
  await drop();
  return watch.evaluate(({ times }) => times);
}

export async function folders(): Promise<Figure[]> {
  const drawn = (count: number) => () => withApp([], async (app) => (await dropFolder(app, count)).drawn);
  const [few, many] = await inTurns(7, drawn(100), drawn(10_000));
  return [timeRatio('Open 10,000 files, to thumbnails', many, '100 files', few, 2)];
}

export async function listing(): Promise<Figure[]> {
  const pauses = new Map<number, number[]>();
  const listed = (count: number) => () =>
    withApp([], async (app) => {
      let time = 0;
      const { intervals } = await recordFrames(
        app.page,
        async () => (time = (await dropFolder(app, count)).listed),
      );
      pauses.set(count, [...(pauses.get(count) ?? []), Math.max(...intervals)]);
      return time;
    });
  const [many, most] = await inTurns(5, listed(10_000), listed(100_000));
  const [basePause, pause] = [...pauses.values()].map(median);
  return [
    timeRatio('List 100,000 files', most, '10,000 files', many, 12),
    {
      work: 'The longest frame meanwhile',
      measured: `${pause.toFixed(0)} ms`,
      baseline: `${basePause.toFixed(0)} ms, 10,000 files`,
      result: '',
      target: '≤ 200 ms',
      met: pause <= 200,
    },
  ];
}
