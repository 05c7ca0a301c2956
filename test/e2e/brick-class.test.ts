import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { frameTimesOf, parseRic, renderScreen } from 'ric-core';
import { playListOf, writePlayer } from 'ric-core/brick';
import { exportFile } from 'ric-core/convert';
import { expect, it } from 'vitest';
import { lettered } from '../support/animations';
import type { App } from '../support/app';
import { plugIn } from '../support/bricks';
import { launch } from '../support/e2e';
import { bytesOf, reportBytes } from '../support/fixtures';
import { SimulatedBrick } from '../support/simulated-brick';
import { scratch } from '../support/system';

const [plain, font, frames] = ['plain', 'font', 'frames'].map(reportBytes);
const says = (app: App, words: string) =>
  expect.poll(() => app.text('.notices'), { timeout: 15_000 }).toContain(words);
const firstPixel = (bytes: Uint8Array) => renderScreen(parseRic(bytes)).get(0, 0);

/** As if a classmate had sent another picture of the same name and size. */
function changeOn(brick: SimulatedBrick, name: string) {
  const file = brick.flash.files.find((each) => each.name === name)!;
  file.bytes = file.bytes.with(-1, file.bytes.at(-1)! ^ 1);
}

async function connectAt(app: App, port: string) {
  await app.menu('Brick', 'Connect…');
  await app.choose('Bluetooth');
  await app.page.getByLabel('Port', { exact: true }).fill(port);
  await app.button('Connect').click();
}

it(
  'plays with one click, again after an edit, and asks only about what belongs to the user',
  { tags: ['umockdev', 'gcc'] },
  async () => {
    const { brick, attached } = await plugIn('usb', { 'walk.rxe': font, 'still.ric': frames });
    const folder = scratch({ 'font.ric': font, 'still.ric': plain, 'walk.ric': frames });
    const app = await launch(['walk.ric'], { cwd: folder, env: attached.env });
    await app.shows('walk.ric');
    await app.menu('Brick', 'Play on Brick');
    await says(app, 'My Files › Software files › walk-2');
    expect(brick.program).toBe('walk-2.rxe');
    expect(brick.contents).toMatchObject({ 'walk.ric': frames, 'walk.rxe': font });

    await app.menu('Edit', 'Edit Picture');
    await app.button('Invert').click();
    // The page leaves the menu's key alone, which once drew a dot.
    const isTaken = await app.canvas.evaluate(
      (canvas) =>
        !canvas.dispatchEvent(
          new KeyboardEvent('keydown', { key: 'Enter', ctrlKey: true, bubbles: true, cancelable: true }),
        ),
    );
    expect(isTaken).toBe(false);
    await app.menu('Brick', 'Play on Brick');
    await expect.poll(() => firstPixel(brick.contents['walk.ric'])).toBe(!firstPixel(frames));
    await says(app, 'It is playing');
    expect([brick.program, bytesOf(join(folder, 'walk.ric'))]).toEqual(['walk-2.rxe', frames]);
    changeOn(brick, 'walk.ric');
    await app.menu('Brick', 'Play on Brick');
    await app.button('Replace').waitFor();
    await app.button('Cancel').click();
    await app.menu('Edit', 'Done Editing');
    await app.button("Don't Save").click();

    brick.program = 'walk.rxe';
    brick.millivolts = 6000;
    await expect.poll(() => app.text('.brick-bar'), { timeout: 15_000 }).toContain('Low battery');
    await app.select('still.ric');
    await app.page.keyboard.press('ControlOrMeta+a');
    await app.menu('Brick', 'Play on Brick');
    await app.page.getByLabel('Seconds for a still').fill('5');
    expect(await app.text('dialog')).toMatch(
      /A font cannot[^]*another file of this name[^]*“walk.rxe” is running[^]*battery is low/,
    );
    expect(brick.program).toBe('walk.rxe');
    await app.button('Keep Both').click();
    await says(app, 'Software files › Slide show');
    const list = [
      ...playListOf([{ name: 'still-2.ric', file: parseRic(plain) }], 5000),
      ...playListOf([{ name: 'walk-2.ric', file: parseRic(frames) }]),
    ];
    expect(brick.program).toBe('Slide show.rxe');
    expect(brick.contents).toMatchObject({
      'still.ric': frames,
      'still-2.ric': plain,
      'Slide show.rxe': writePlayer(list),
    });

    // A picture that is only on the brick plays as it is, and is not replaced unasked by its edits.
    await app.button('Pictures on brick').click();
    await expect.poll(() => app.names()).toContain('still-2.ric');
    await app.select('still.ric');
    await app.menu('Brick', 'Play on Brick');
    await says(app, 'Software files › still');
    await app.menu('Edit', 'Edit Picture');
    await app.button('Invert').click();
    await app.menu('Brick', 'Play on Brick');
    await app.button('Keep Both').waitFor();
    expect([brick.program, brick.contents['still.ric']]).toEqual(['still.rxe', frames]);
  },
);

it('chooses among bricks, and never takes one for another', { tags: ['umockdev', 'gcc'] }, async () => {
  const b = new SimulatedBrick({ firmware: '1.32' }).load({ 'a.ric': frames });
  b.address = [0x00, 0x16, 0x53, 1, 2, 4];
  const { brick: a, attached } = await plugIn('usb', { 'a.ric': plain }, undefined, [b]);
  const app = await launch([], { env: attached.env });
  const connect = async (end: string) => {
    await app.menu('Brick', 'Connect…');
    await app.button('Connect').click();
    await app.page.getByRole('radio', { name: end }).check();
    await app.button('Connect').click();
    await expect.poll(() => app.text('.brick-bar')).toContain(`NXT ${end}`);
  };
  const firmware = () =>
    app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()!.getMenuItemById('firmware-lego')!.checked ? 'lego' : 'enhanced',
    );
  const disconnectAndKeepEditing = async () => {
    await app.menu('Brick', 'Disconnect');
    await app.button('Cancel').click();
  };

  await connect('02:03');
  await app.shows('a.ric');
  await expect.poll(firmware).toBe('lego');
  await app.menu('Edit', 'Edit Picture');
  await app.button('Invert').click();
  await disconnectAndKeepEditing();
  await expect.poll(firmware).toBe('enhanced');

  await connect('02:04');
  await app.menu('File', 'Save');
  await says(app, 'NXT 02:04 is another brick');
  // The page offers no Delete here, and the main process would refuse it too.
  const answers = await app.page.evaluate(() =>
    Promise.all([0, 1, 2].map((id) => (window as any).ric.deleteFromBrick({ ids: [id] }))),
  );
  expect(answers).toContainEqual({ problem: expect.stringContaining('is another brick') });
  expect([a.contents, b.contents]).toEqual([{ 'a.ric': plain }, { 'a.ric': frames }]);
  await disconnectAndKeepEditing();

  await connect('02:03');
  expect(await app.text('.notices')).not.toContain('another brick');
  changeOn(a, 'a.ric');
  await app.menu('File', 'Save');
  await app.page.getByRole('dialog', { name: '“a.ric” has changed on the brick' }).waitFor();
  await app.button('Replace').click();
  await says(app, 'Saved “a.ric” on NXT 02:03');
  expect([firstPixel(a.contents['a.ric']), b.contents]).toEqual([!firstPixel(plain), { 'a.ric': frames }]);
});

it('remembers the port, and offers a rescued file back after a restart', { tags: ['python'] }, async () => {
  const { brick, attached } = await plugIn('bluetooth', { 'a.ric': plain });
  brick.name = 'Wall-E';
  const options = { cwd: scratch({ 'a.ric': frames }), env: attached.env, profile: scratch() };
  const first = await launch(['a.ric'], options);
  await first.shows('a.ric');
  await connectAt(first, attached.place);
  await first.button('Send to brick').click();
  const { respond } = attached;
  attached.respond = (message) => (brick.contents['a.ric'] ? respond(message) : []);
  await first.button('Replace').click();
  await says(first, 'it is safe at');
  await first.electron.close();
  const { preferences } = JSON.parse(readFileSync(join(options.profile, 'settings.json'), 'utf8'));
  expect([preferences.firmware, brick.contents]).toEqual(['enhanced', {}]);

  attached.respond = respond;
  const app = await launch(['a.ric'], options);
  await app.menu('Brick', 'Connect…');
  expect(await app.page.getByRole('radio', { name: 'Wall-E' }).isChecked()).toBe(true);
  await app.button('Connect').click();
  await app.button('Put Back').click();
  await says(app, 'Restored 1 file');
  await app.button('Send to brick').click();
  await app.button('Keep Both').click();
  await says(app, 'Sent 1 file');
  expect(brick.contents).toEqual({ 'a.ric': plain, 'a-2.ric': frames });
});

it('sends a dropped GIF with its frames, and says what an image loses', { tags: ['python'] }, async () => {
  const { brick, attached } = await plugIn('bluetooth');
  const folder = scratch({
    'run.gif': exportFile('gif', 'run.ric', lettered('ABC', [80, 80, 500]).bytes).bytes,
    'sign.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h3v4H0z"/><text>Hi</text></svg>',
  });
  const app = await launch([], { env: attached.env });
  await connectAt(app, attached.place);
  const bar = (await app.page.locator('.brick-bar').boundingBox())!;
  const files = ['run.gif', 'sign.svg'].map((name) => join(folder, name));
  const drop = await app.dragOverAt({ x: 300, y: bar.y + 20 }, files);
  await drop();
  await expect.poll(() => app.text('dialog')).toContain('2 files will be sent');
  expect(await app.text('dialog')).toMatch(/sign.ric[^]*text/);
  await app.button('Send').click();
  await says(app, 'Sent 2 files');
  expect(frameTimesOf(parseRic(brick.contents['run.ric']))).toEqual([80, 80, 500]);
});
