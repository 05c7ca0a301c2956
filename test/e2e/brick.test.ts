import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, brickNameFor, op, parseRic, renderScreen, writeRic } from 'ric-core';
import { Brick } from 'ric-core/brick';
import { expect, it } from 'vitest';
import { plugIn } from '../support/bricks';
import { directLink } from '../support/direct-link';
import { launch, PLAIN_ART } from '../support/e2e';
import { bytesOf, report, reportBytes, reportPath } from '../support/fixtures';
import { scratch } from '../support/system';

const [WRITE, READ_MAP] = [0x83, 0x94];
const [plain, font, frames] = ['plain', 'font', 'frames'].map(reportBytes);
const ofHeight = (height: number) =>
  writeRic({ ops: [op.sprite(1, new Bitmap({ left: 0, bottom: 0, width: 800, height }))] });

it(
  'connects over USB only when asked, browses, exports and deletes, and notices a pulled cable',
  { tags: ['umockdev', 'gcc'] },
  async () => {
    const { brick, attached } = await plugIn('usb', { '<b>.ric': plain, 'c.ric': frames, 'robot.rxe': font });
    let messages = 0;
    attached.respond = (message) => (messages++, [brick.answer(message)]);
    const app = await launch([reportPath('ellipse')], { env: attached.env });
    await app.shows('ellipse.ric');
    await app.button('Connect to a brick').click();
    expect(messages).toBe(0);
    await app.button('Connect').click();
    await app.button('Pictures on brick').waitFor();
    await app.shows('ellipse.ric');
    await app.button('Pictures on brick').click();
    await app.shows('<b>.ric');
    expect(await app.text('.brick-bar')).toMatch(
      /NXT 02:03\s+Firmware 1.29 · Battery 8.0 V · [\d,]+ bytes free/,
    );
    expect([await app.names(), await app.art(8)]).toEqual([['<b>.ric', 'c.ric'], PLAIN_ART]);

    const copy = join(scratch(), 'a.ric');
    await app.answerDialogs(copy);
    await app.menu('File', 'Save as RIC…');
    await expect.poll(() => existsSync(copy) && bytesOf(copy)).toEqual(plain);
    const backups = scratch();
    await app.answerDialogs(backups);
    await app.menu('Brick', 'Back Up Pictures…');
    await expect
      .poll(() => app.text('.notices'))
      .toMatch(/Copied 2 files. The backup is the folder “NXT 0203 /);
    const backup = join(backups, readdirSync(backups)[0]);
    expect(
      readdirSync(backup)
        .sort()
        .map((name) => bytesOf(join(backup, name))),
    ).toEqual([plain, frames]);

    await app.select('<b>.ric');
    await app.page.keyboard.press('Delete');
    await app.button('Delete').click();
    await expect.poll(() => app.names()).toEqual(['c.ric']);
    await expect
      .poll(() => [Object.keys(brick.contents), brick.handles.filter(Boolean)])
      .toEqual([['robot.rxe', 'c.ric'], []]);

    // test/electron/lost-brick.test.ts pulls the cable at each message, before and after this one.
    attached.respond = () => [];
    await expect.poll(() => app.text('.notices')).toContain('The brick did not answer');
    await app.shows('ellipse.ric');
  },
);

it(
  'over Bluetooth says what sending will do, sends, cancels, shows and mirrors',
  { tags: ['python'] },
  async () => {
    const { brick, attached } = await plugIn('bluetooth', {
      'a.ric': plain,
      'big.rxe': new Uint8Array(70_000),
    });
    const folder = scratch({
      'a.ric': frames,
      'a very long font name.ric': font,
      'huge.ric': ofHeight(600),
      'slow/a.ric': ofHeight(200),
    });
    const app = await launch(['a.ric'], { cwd: folder, env: attached.env });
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
    await app.button('Replace').click();
    await expect.poll(() => app.text('.notices')).toMatch(/Sent 2 of 3 files.*“huge.ric”: It will not fit/);
    const sent = {
      'a.ric': frames,
      [brickNameFor('a very long font name.ric')]: font,
      'big.rxe': new Uint8Array(70_000),
    };
    expect(brick.contents).toEqual(sent);

    // The first write is answered only once the main process has heard of Cancel.
    let release!: () => void;
    const cancelled = new Promise<void>((resolve) => (release = resolve));
    attached.respond = async (message) => (
      message[1] === WRITE && (await cancelled),
      [brick.answer(message)]
    );
    const bar = (await app.page.locator('.brick-bar').boundingBox())!;
    await (
      await app.dragOverAt({ x: 300, y: bar.y + 20 }, [join(folder, 'slow/a.ric')])
    )();
    await app.button('Replace').click();
    await expect.poll(() => brick.contents['a.ric']).toBeUndefined();
    await app.button('Cancel').click();
    // Requests arrive in order, so the answer to this one shows that Cancel has.
    await app.page.evaluate(() => (window as any).ric.findUnsaved());
    release();
    await expect.poll(() => app.text('.notices')).toContain('cancelled. The brick still has the old file.');
    expect(brick.contents).toEqual(sent);

    const observer = await Brick.connect(directLink(brick));
    await app.select('a.ric');
    await app.button('Show on brick').click();
    await expect.poll(() => observer.capture()).toEqual(renderScreen(report('frames')));
    await app.page.getByRole('slider', { name: 'Frame' }).fill('2');
    const second = renderScreen(report('frames'), { args: [1] });
    await expect.poll(() => observer.capture()).toEqual(second);

    await app.menu('Brick', "Brick's Screen");
    await app.answerDialogs(join(folder, 'frame.ric'));
    await app.page.getByLabel('Format').selectOption('ric');
    await app.button('Save Frame…').click();
    await expect.poll(() => app.text('.notices')).toContain('Saved “frame.ric”');
    expect(renderScreen(parseRic(bytesOf(join(folder, 'frame.ric'))))).toEqual(second);

    await app.page.keyboard.press('Escape');
    await app.button('Edit').click();
    await app.button('Invert').click();
    await expect.poll(async () => (await observer.capture()).get(0, 0)).toBe(!second.get(0, 0));
    await app.menu('Brick', 'Send to Brick…');
    await app.button('Replace').click();
    await expect.poll(() => app.text('.notices')).toMatch(/Sent (1 file|“a.ric”)/);
    expect(renderScreen(parseRic(brick.contents['a.ric']), { args: [1] })).toEqual(await observer.capture());
    await app.button('Undo').click();
    await app.shows('a.ric');

    const menu = new Uint8Array(800).fill(0x55);
    // A press in the middle of a frame restarts the menu, so this one waits until a whole frame has been checked.
    await expect.poll(() => observer.capture()).toEqual(second);
    let looks = 0;
    attached.respond = (message) => (message[1] === READ_MAP && looks++, [brick.answer(message)]);
    await expect.poll(() => looks).toBeGreaterThan(0);
    brick.press(menu);
    await expect.poll(() => app.button('Show on brick').getAttribute('aria-pressed')).toBe('false');
    expect(brick.display.slice(119, 919)).toEqual(menu);

    await app.button('Show on brick').click();
    await expect.poll(() => brick.menu[26]).toBe(0);
    await app.electron.close();
    expect([brick.menu[26], brick.handles.filter(Boolean)]).toEqual([0x80, []]);
  },
);
