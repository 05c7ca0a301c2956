import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lettered } from '../support/animations';
import { launch } from '../support/e2e';
import { reportBytes } from '../support/fixtures';
import { art } from '../support/pictures';
import { scratch } from '../support/system';

it('shows an animation as frames, plays each for its own time, and copies a loop of all', async () => {
  const { bitmaps, bytes } = lettered('AAABCC', [30, 30, 30, 30, 30, 10_000]);
  const folder = scratch({ 'blink.ric': bytes, 'plain.ric': reportBytes('plain') });
  const app = await launch([join(folder, 'blink.ric')]);
  await app.shows('blink.ric');
  expect(await app.text('.summary')).toMatch(/^Animation[^]*6 frames[^]*10\.15 seconds/);
  expect(await app.text('.status-bar')).toContain('6 frames · 10.15 seconds');
  await expect.poll(() => app.option('blink.ric').getAttribute('title')).toContain('Animation: 6 frames');
  const aboveRecords = (await app.text('.inspector')).split('Records')[0];
  expect(aboveRecords).not.toMatch(/sprite|record|param/i);

  const copyLoop = app.button('Copy a loop that plays it');
  const place = await copyLoop.boundingBox();
  await app.page.getByRole('slider', { name: 'Frame', exact: true }).fill('4');
  await expect.poll(() => app.art(8)).toEqual(art(bitmaps[3]));
  expect(await copyLoop.boundingBox()).toEqual(place);
  await app.button('Play').click();
  await expect.poll(() => app.text('.frame-facts')).toMatch(/Frame 6 of 6\s+10,000 ms/);
  await app.button('Pause').click();

  await copyLoop.click();
  await expect
    .poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))
    .toMatch(/\{\s+30, 30, 30, 30, 30, 10000\s+\}[^]*% 6;/);

  await app.page.getByRole('combobox', { name: 'Show only' }).selectOption('Animations');
  await expect.poll(() => app.names()).toEqual(['blink.ric']);
});
