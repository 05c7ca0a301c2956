import { join } from 'node:path';
import { Bitmap, brickNameFor, frameTimesOf, op, parseRic, renderScreen, writeRic } from 'ric-core';
import { Brick, playListOf, writePlayer } from 'ric-core/brick';
import { exportFile } from 'ric-core/convert';
import { expect, it } from 'vitest';
import { lettered } from '../support/animations';
import type { App } from '../support/app';
import { plugIn } from '../support/bricks';
import { directLink } from '../support/direct-link';
import { launch, PLAIN_ART } from '../support/e2e';
import { bytesOf, report, reportBytes } from '../support/fixtures';
import { SimulatedBrick } from '../support/simulated-brick';
import { scratch } from '../support/system';

const WRITE = 0x83;
const [plain, font, frames] = ['plain', 'font', 'frames'].map(reportBytes);
const says = (app: App, words: string | RegExp) => expect.poll(() => app.text('.notices')).toMatch(words);
const ofHeight = (height: number) =>
  writeRic({ ops: [op.sprite(1, new Bitmap({ left: 0, bottom: 0, width: 800, height }))] });

it(
  'over USB chooses a brick, plays a slide show, browses, deletes, and notices silence',
  { tags: ['umockdev', 'gcc'] },
  async () => {
    const other = new SimulatedBrick({ firmware: '1.32' });
    other.address[5] = 2;
    const onBrick = { '<b>.ric': plain, 'still.ric': frames, 'robot.rxe': font };
    const { brick, attached } = await plugIn('usb', onBrick, undefined, [other]);
    Object.assign(brick, { program: 'robot.rxe', millivolts: 6000 });
    let messages = 0;
    attached.respond = (message) => (messages++, [brick.answer(message)]);
    const cwd = scratch({ 'font.ric': font, 'still.ric': plain, 'walk.ric': frames });
    const app = await launch(['walk.ric'], { cwd, env: attached.env });
    const firmware = () =>
      app.electron.evaluate(({ Menu }) =>
        Menu.getApplicationMenu()!.getMenuItemById('firmware-lego')!.checked ? 'lego' : 'enhanced',
      );

    await app.button('Connect to a brick').click();
    expect(messages).toBe(0);
    await app.button('Connect').click();
    await app.page.getByRole('radio', { name: '02:03' }).check();
    await app.button('Connect').click();
    await expect
      .poll(() => app.text('.brick-bar'))
      .toMatch(/NXT-0203\s+Low battery\s+Firmware 1.29 · Battery 6.0 V · [\d,]+ bytes free/);
    await expect.poll(firmware).toBe('lego');

    await app.option('still.ric').click();
    await app.page.keyboard.press('ControlOrMeta+a');
    await app.menu('Brick', 'Play on Brick');
    await app.page.getByLabel('Seconds for a still').fill('5');
    expect(await app.text('dialog')).toMatch(
      /A font cannot[^]*another file of this name[^]*“robot.rxe” is running[^]*battery is low[^]*Replace$/,
    );
    expect(brick.program).toBe('robot.rxe');
    await app.button('Keep Both').click();
    await says(app, 'Software files › Slide show');
    expect([brick.program, brick.contents['Slide show.rxe']]).toEqual([
      'Slide show.rxe',
      writePlayer([
        ...playListOf([{ name: 'still-2.ric', file: parseRic(plain) }], 5000),
        ...playListOf([{ name: 'walk.ric', file: parseRic(frames) }]),
      ]),
    ]);

    brick.program = undefined;
    await app.button('Pictures on Brick').click();
    await app.shows('<b>.ric');
    await app.option('<b>.ric').click();
    expect(await app.art(8)).toEqual(PLAIN_ART);
    await app.page.keyboard.press('Delete');
    await app.button('Delete').click();
    await says(app, 'Deleted 1 file');
    await expect.poll(() => app.names()).toEqual(['still.ric', 'still-2.ric', 'walk.ric']);
    expect(brick.contents['<b>.ric']).toBeUndefined();

    // A request meets the silence sooner than the next check would.
    attached.respond = () => [];
    await app.menu('Brick', "Brick's Screen");
    await says(app, 'The brick did not answer');
    await expect.poll(() => app.names()).toContain('font.ric');
    await expect.poll(firmware).toBe('enhanced');
  },
);

it(
  'over Bluetooth says what sending will do, sends, cancels, shows, mirrors, and leaves the brick in order',
  { tags: ['python'] },
  async () => {
    const [long, big] = ['a very long font name.ric', new Uint8Array(70_000)];
    const { brick, attached } = await plugIn('bluetooth', { 'a.ric': plain, 'big.rxe': big });
    brick.name = 'Wall-E';
    const folder = scratch({ 'a.ric': frames, [long]: font, 'huge.ric': ofHeight(600) });
    const dropped = scratch({
      'a.ric': ofHeight(20),
      'run.gif': exportFile('gif', 'run.ric', lettered('ABC', [80, 80, 500]).bytes).bytes,
      'sign.svg':
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h3v4H0z"/><text>日本</text></svg>',
    });
    const app = await launch(['a.ric'], { cwd: folder, env: attached.env });
    const dropOnBrick = async (...names: string[]) => {
      const { y } = (await app.page.locator('.brick-bar').boundingBox())!;
      const drop = await app.dragOverAt(
        { x: 300, y: y + 20 },
        names.map((name) => join(dropped, name)),
      );
      await drop();
    };

    await expect.poll(() => app.names()).toHaveLength(3);
    await app.page.keyboard.press('ControlOrMeta+a');
    await app.menu('Brick', 'Send to Brick…');
    await app.choose('Bluetooth');
    await app.page.getByLabel('Port', { exact: true }).fill(attached.place);
    await app.button('Connect').click();
    await expect
      .poll(() => app.text('dialog'))
      .toMatch(
        /2 of 3 files will be sent[^]*will not fit[^]*“a-2.ric”[^]*named “a ve.*”. It needs the enhanced/,
      );
    await app.button('Keep Both').click();
    await says(app, 'Sent 2 of 3 files');
    const sent = { 'a.ric': plain, 'a-2.ric': frames, [brickNameFor(long)]: font, 'big.rxe': big };
    expect(brick.contents).toEqual(sent);

    // The first write is answered only once the main process has heard of Cancel.
    let release!: () => void;
    const cancelled = new Promise<void>((resolve) => (release = resolve));
    attached.respond = async (message) => (
      message[1] === WRITE && (await cancelled),
      [brick.answer(message)]
    );
    await dropOnBrick('a.ric');
    await app.button('Replace').click();
    await expect.poll(() => brick.contents['a.ric']).toBeUndefined();
    await app.button('Cancel').click();
    // Requests arrive in order, so the answer to this one shows that Cancel has.
    await app.page.evaluate(() => (window as any).ric.findUnsaved());
    release();
    await says(app, 'cancelled. The brick still has the old file.');
    expect(brick.contents).toEqual(sent);

    await app.menu('Brick', 'Disconnect');
    await app.button('Connect to a brick').click();
    expect(await app.page.getByRole('radio', { name: 'Wall-E' }).isChecked()).toBe(true);
    await app.button('Connect').click();
    await app.page.locator('dialog').waitFor({ state: 'detached' });
    await dropOnBrick('run.gif', 'sign.svg');
    await expect.poll(() => app.text('dialog')).toMatch(/2 files will be sent[^]*sign.ric[^]*text/);
    await app.button('Send').click();
    await says(app, 'Sent 2 files');
    expect(frameTimesOf(parseRic(brick.contents['run.ric']))).toEqual([80, 80, 500]);

    const observer = await Brick.connect(directLink(brick));
    await app.select('a.ric');
    const isPressed = () => app.button('Show on Brick').getAttribute('aria-pressed');
    expect(await isPressed()).toBe('false');
    await app.button('Show on Brick').click();
    await app.button('Pause').click();
    await app.page.getByRole('slider', { name: 'Frame' }).fill('2');
    const second = renderScreen(report('frames'), { args: [1] });
    await expect.poll(() => observer.capture()).toEqual(second);
    expect(await isPressed()).toBe('true');

    await app.menu('Brick', "Brick's Screen");
    await app.answerDialogs(join(dropped, 'frame.ric'));
    await app.page.getByLabel('Format').selectOption('ric');
    await app.button('Save Frame…').click();
    await says(app, 'Saved “frame.ric”');
    expect(renderScreen(parseRic(bytesOf(join(dropped, 'frame.ric'))))).toEqual(second);
    await app.page.keyboard.press('Escape');

    // The editor leaves the key of Play on Brick to the menu, and draws no dot.
    await app.button('Edit').click();
    await app.button('Invert').waitFor();
    const isLeftAlone = await app.canvas.evaluate((canvas) =>
      canvas.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'Enter', ctrlKey: true, bubbles: true, cancelable: true }),
      ),
    );
    expect([isLeftAlone, brick.menu[26]]).toEqual([true, 0]);

    await app.electron.close();
    expect([brick.menu[26], brick.handles.filter(Boolean)]).toEqual([0x80, []]);
  },
);
