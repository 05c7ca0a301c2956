import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GifReader } from 'omggif';
import { frameTimesOf, parseRic, renderScreen } from 'ric-core';
import { toGif } from 'ric-core/convert';
import { expect, it } from 'vitest';
import { PALETTES } from '../../renderer/model/palettes';
import { buildSamples } from '../../renderer/welcome/samples';
import type { App } from '../support/app';
import { plugIn } from '../support/bricks';
import { launch } from '../support/e2e';
import { press } from '../support/editing';
import { ROOT } from '../support/fixtures';
import { scratch } from '../support/system';

// `npm run pictures` runs this. It follows docs/guide.md, and so also shows that its steps work.

async function take(app: App, name: string, part?: string) {
  await app.page.mouse.move(0, 0);
  const subject = part ? app.page.locator(part) : app.page;
  await subject.screenshot({ path: join(ROOT, 'docs/pictures', `${name}.png`), animations: 'disabled' });
}

async function drag(app: App, ...pixels: [number, number][]) {
  for (const [index, pixel] of pixels.entries()) {
    await app.page.mouse.move(...(await app.pointOf(...pixel)));
    if (index === 0) await app.page.mouse.down();
  }
  await app.page.mouse.up();
}

async function open(width: number, height: number, env?: Record<string, string>) {
  const app = await launch([], { env, profile: scratch() });
  await app.setTheme('light');
  await app.resize(width, height);
  return app;
}

it('draws a face, makes it blink and plays it', { tags: ['umockdev', 'gcc'] }, async () => {
  const { brick, attached } = await plugIn('usb');
  const app = await open(800, 600, attached.env);
  await app.menu('File', 'New Picture');
  await app.button('Done').waitFor();
  await app.canvas.focus();
  await press(app, 'm', 'c');
  await drag(app, [20, 54], [40, 30]);
  await press(app, 'p', ']', ']');
  await drag(app, [31, 42], [33, 42], [33, 38], [31, 38], [31, 42]);
  await drag(app, [24, 20], [29, 15], [36, 11], [43, 9], [49, 9]);
  await take(app, 'draw');

  await app.menu('Animate', 'Duplicate Frame');
  const frames = app.page.getByRole('listbox', { name: 'Frames' }).getByRole('option');
  await frames.nth(1).waitFor();
  await press(app, 'e', ']', ']', ']', ']');
  const rubbing = [30, 34, 38, 42, 46, 50, 54].flatMap((y): [number, number][] => [
    [19, y],
    [41, y],
  ]);
  await drag(app, ...rubbing);
  await press(app, 'p');
  await drag(app, [21, 40], [39, 40]);
  await frames.first().click();
  await app.page.getByRole('spinbutton', { name: /Time of this frame/ }).fill('1000');
  await frames.last().click();
  await take(app, 'frames');

  await frames.first().click();
  await app.answerDialogs(join(scratch(), 'face.ric'));
  await app.menu('File', 'Save');
  await app.shows('face.ric');
  await app.button('Dismiss').click();
  await app.button('Play on Brick').click();
  await expect.poll(() => app.text('.notices'), { timeout: 15_000 }).toContain('Software files › face');
  expect(brick.program).toBe('face.rxe');
  await take(app, 'play');

  await app.button('Done').click();
  await app.button('Details').click();
  await app.openSection('In your program');
  await app.choose('NXT-G');
  expect(await app.page.getByRole('region', { name: 'In your program' }).innerText()).toContain('Display');
});

it('imports an image', async () => {
  const app = await open(1000, 700);
  await app.drop(join(ROOT, 'build/icons/app.png'));
  await app.button('Save…').and(app.page.locator('[aria-disabled=false]')).waitFor();
  await app.page.locator('.ways canvas').nth(4).waitFor();
  await take(app, 'import', 'dialog');

  await app.answerDialogs(join(scratch(), 'brick.ric'));
  await app.button('Save…').click();
  await app.shows('brick.ric');
  await press(app, 'e');
  await app.button('Done').waitFor();
});

it('makes a GIF of the samples that move', () => {
  const sample = (name: string) => parseRic(buildSamples().find((each) => each.name === name)!.bytes);
  const orbit = frameTimesOf(sample('orbit.ric'))!.map((ms, frame) => ({
    file: 'orbit.ric',
    value: frame,
    ms,
  }));
  const rising = Array.from({ length: 21 }, (_, step) => 5 * step);
  const gauge = [...rising, ...rising.toReversed()].map((value) => ({ file: 'gauge.ric', value, ms: 60 }));
  const frames = [...orbit, ...orbit, ...gauge];
  const gif = toGif(
    frames.map(({ file, value }) => renderScreen(sample(file), { args: [value] })),
    { scale: 3, frameTimes: frames.map(({ ms }) => ms), ...PALETTES.lcd },
  );
  writeFileSync(join(ROOT, 'docs/pictures/samples.gif'), gif);
  expect(new GifReader(gif).numFrames()).toBeGreaterThan(gauge.length);
});

it('shows the samples', async () => {
  const app = await open(1200, 720);
  await app.button('A gauge').click();
  await app.shows('gauge.ric');
  await app.page.getByRole('region', { name: 'About this file' }).getByRole('slider').fill('67');
  await app.thumbnail('orbit.ric');
  await take(app, 'viewer');
});
