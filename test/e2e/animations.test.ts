import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { GifReader } from 'omggif';
import { expect, it } from 'vitest';
import { lettered } from '../support/animations';
import { launch } from '../support/e2e';
import { bytesOf, reportBytes } from '../support/fixtures';
import { art } from '../support/pictures';
import { scratch } from '../support/system';

it('shows an animation as frames, plays them, and hands them to NXT-G, NXC and a GIF', async () => {
  const { bitmaps, bytes } = lettered('AAABCC', [30, 30, 30, 30, 30, 10_000]);
  const folder = scratch({ 'blink.ric': bytes, 'plain.ric': reportBytes('plain') });
  const app = await launch([join(folder, 'blink.ric')]);
  await app.shows('blink.ric');
  expect(await app.text('.summary')).toMatch(/^Animation[^]*6 frames[^]*10\.15 seconds/);
  expect(await app.text('.status-bar')).toContain('6 frames · 10.15 seconds');
  await expect.poll(() => app.option('blink.ric').getAttribute('title')).toContain('Animation: 6 frames');
  const aboveRecords = (await app.text('.inspector')).split('Records')[0];
  expect(aboveRecords).not.toMatch(/sprite|record|param/i);

  expect(aboveRecords).toContain('Play on Brick');
  expect(aboveRecords).not.toContain('task main');

  await app.choose('NXT-G');
  expect(await app.text('.waits')).toMatch(/^blink01 to blink05\s+0\.03 s\s+blink06\s+10 s$/);
  const out = scratch();
  await app.answerDialogs(out);
  await app.button('Save 6 files for NXT-G…').click();
  await app.page.getByText('Saved 6 files').waitFor();
  expect(readdirSync(out)).toHaveLength(6);

  await app.button('Pause').click();
  await app.choose('NXC');
  const copyLoop = app.button('Copy the program');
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

  await app.answerDialogs(join(out, 'blink.gif'));
  await app.menu('File', 'Export…');
  await app.button('Save…').click();
  await app.page.getByText('Saved “blink.gif”').waitFor();
  expect(new GifReader(bytesOf(join(out, 'blink.gif'))).frameInfo(5).delay).toBe(1000);

  await app.option('plain.ric').click();
  await app.shows('plain.ric');
  await app.openSection('In your program');
  expect(await app.text('.nxc-program')).toMatch(/nbc -v=105[^]*GraphicOut\(0, 0, "plain.ric"\)/);

  await app.page.getByRole('combobox', { name: 'Show only' }).selectOption('Animations');
  await expect.poll(() => app.names()).toEqual(['blink.ric']);
});
