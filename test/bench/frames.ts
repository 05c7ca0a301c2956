import type { Page } from 'playwright-core';

/** The intervals between the page's frames, and its tasks of over 50 ms, while `work` runs. */
export async function recordFrames(page: Page, work: () => Promise<unknown>) {
  const recorder = await page.evaluateHandle(() => {
    const times: number[] = [];
    const longTasks: number[] = [];
    const observer = new PerformanceObserver((list) =>
      longTasks.push(...list.getEntries().map(({ duration }) => duration)),
    );
    observer.observe({ type: 'longtask' });
    let request = requestAnimationFrame(function onFrame(time) {
      times.push(time);
      request = requestAnimationFrame(onFrame);
    });
    return () => {
      cancelAnimationFrame(request);
      observer.disconnect();
      return { intervals: times.slice(1).map((time, index) => time - times[index]), longTasks };
    };
  });
  await work();
  return recorder.evaluate((stop) => stop());
}
