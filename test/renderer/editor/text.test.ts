import {
  BLANK,
  editing,
  ink,
  inked,
  picture,
  placed,
  press,
  savedFile,
  savedFrames,
} from '../../support/window/editor';
import {
  Bitmap,
  countInk,
  drawText,
  inkBounds,
  parseRic,
  reframe,
  SCREEN,
  spell,
  writeDocument,
} from 'ric-core';
import { inverted } from 'ric-core/edit/internal';
import { makeFont, parseCharacters } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { describe, expect, it } from 'vitest';
import { SYSTEM_FONTS } from '../../../build/tools/catalogue';
import { addLetters, removeCurrentLetter, widenLetter } from '../../../renderer/editor/letters/actions';
import {
  chooseFontFile,
  chooseInstalledFont,
  chooseOpenFont,
  setFont,
} from '../../../renderer/editor/tools/choose-font';
import { finishText, resizeText, typeText } from '../../../renderer/editor/tools/typing';
import { OutlineFont } from '../../../renderer/workers/outline-font';
import { serve } from '../../../renderer/workers/threads';
import { drawn, fontIn } from '../../support/documents';
import { bytesOf, report, reportBytes } from '../../support/fixtures';
import { art } from '../../support/pictures';
import type { TestWindow } from '../../support/window/window';

const type = (w: TestWindow, text: string) => w.act(() => typeText(w.editor, text));
const written = (text: string, x: number, y: number) =>
  art(drawText(text, { onto: new Bitmap(SCREEN), x, y }));
const inkOf = (text: string, font?: any) => countInk(drawText(text, { font }));

describe('the Text tool', () => {
  async function writing(files?: Parameters<typeof editing>[0]) {
    const w = await editing(files);
    await w.key('t');
    await w.drag([5, 8]);
    return w;
  }

  it('writes where it is clicked, as one step, and takes the keys until it is finished', async () => {
    const w = await writing();
    expect(w.app.focus.state.name).toBe('text');
    for (const text of ['Z', 'Zo', 'Zoë']) await type(w, text);
    await w.act(() => finishText(w.editor));
    expect([w.art(), w.app.focus.state.name]).toEqual([written('Zoe', 5, 8), 'canvas']);
    await w.run('undo');
    expect(ink(w)).toBe(0);
  });

  it('moves open text by a drag, keeps it on the paper, and is finished by a click beside it', async () => {
    const w = await writing();
    await type(w, 'Hi');
    await w.dragWith({ isConstrained: true }, [6, 9], [16, 10]);
    expect(w.art()).toEqual(written('Hi', 15, 8));
    await w.drag([99, 63]);
    expect([w.art(), w.app.focus.state.name]).toEqual([written('Hi', 15, 8), 'canvas']);
    await w.drag([99, 63]);
    await type(w, 'A');
    await w.drag([15, 8]);
    await w.dragWith({ isRightButton: true }, [15, 8]);
    await type(w, 'Hi');
    expect(w.art()).toEqual(written('A', 94, 56));
  });

  it('scales open text from once to four times, and hands it to the Select tool', async () => {
    const w = await writing();
    await type(w, 'A');
    const sizes = [];
    for (const command of ['thinner', ...new Array(5).fill('thicker')])
      sizes.push(await w.run(command).then(() => inkBounds(w.canvas!).height));
    expect(sizes).toEqual([7, 11, 14, 21, 28, 28]);
    await w.run('tool-select');
    await w.key('Delete');
    expect(ink(w)).toBe(0);
  });

  it('starts a line below at Enter, and centres the lines on the screen', async () => {
    const w = await writing();
    await w.drag([5, 30]);
    await type(w, 'HH\nHHHH');
    expect(w.art()).toEqual(
      art(drawText('HHHH', { onto: drawText('HH', { onto: new Bitmap(SCREEN), x: 5, y: 30 }), x: 5, y: 22 })),
    );
    await w.run('centre');
    const rows = w.art().filter((row) => row.includes('#'));
    expect([rows[0].indexOf('#'), rows.at(-1)!.indexOf('#')]).toEqual([44, 38]);
  });

  it('takes no letter for a shortcut until Escape, wherever the focus is', async () => {
    const w = await writing();
    await type(w, 'Team');
    await w.focus('canvas');
    await press(w, ...'phoenix');
    expect(w.art()).toEqual(written('Team', 5, 8));
    await w.act(() => w.editor.escape());
    await w.key('d');
    expect((await savedFrames(w)).map(({ bitmap }) => art(bitmap))).toEqual([
      written('Team', 5, 8),
      written('Team', 5, 8),
    ]);
  });

  it('takes no letter for a shortcut after a click on a frame either, and is left by Escape', async () => {
    const w = await editing();
    await press(w, 'n', 't', ',');
    await w.focus('strip');
    await press(w, ...'dani');
    expect([ink(w), (await savedFrames(w)).length]).toEqual([0, 2]);
    await press(w, 'Escape', 'i');
    expect(ink(w)).toBe(6400);
  });

  it('has a medium size whose strokes are one pixel thick', async () => {
    const w = await writing();
    await type(w, 'H');
    await w.run('thicker');
    expect(inked(w).slice(2)).toEqual([
      ...new Array(5).fill('#.....#'),
      '#######',
      ...new Array(5).fill('#.....#'),
    ]);
  });

  it('writes in white, and stays open through a save and a change of font', async () => {
    const w = await writing({
      'a.ric': picture(new Array(20).fill('#'.repeat(40))),
      'mine.ric': reportBytes('font'),
    });
    await type(w, 'A');
    await w.run('swap-colours');
    await w.run('save');
    await type(w, 'I');
    expect(ink(w)).toBe(800 - inkOf('I'));
    await type(w, 'B');
    await w.act(({ gallery }) => chooseOpenFont(w.editor, gallery.state.items[1]));
    expect(ink(w)).toBe(800 - inkOf('B', report('font')));
    await w.act(() => setFont(w.editor));
    expect(ink(w)).toBe(800 - inkOf('B'));
  });

  it('refuses a picture as a font', async () => {
    const w = await writing({ 'a.ric': BLANK });
    w.answerDialogs('a.ric');
    await w.act(() => chooseFontFile(w.editor));
    expect(w.notices).toEqual(['“a.ric” is not a RIC font. File › New Font makes one.']);
  });

  it(
    'writes with an installed font, and a quick Escape waits for its letters',
    { tags: ['otf2bdf'] },
    async () => {
      const bytes = bytesOf(SYSTEM_FONTS.sans);
      const w = await writing();
      await chooseInstalledFont(w.editor, {
        fullName: 'DejaVu Sans',
        postscriptName: 'DejaVuSans',
        blob: async () => new Blob([bytes]),
      });
      await w.act(() => [resizeText(w.editor, 16), typeText(w.editor, 'Zoë Müller'), finishText(w.editor)]);
      const font = parseRic(
        (await makeFont(bytes, { engine, size: 16, codes: parseCharacters('32,a-z,A-Z,0-9,ëü') })).bytes,
      );
      expect(ink(w)).toBe(inkOf(spell('Zoë Müller', font).codes, font));
      await w.run('undo');
      expect(ink(w)).toBe(0);
    },
  );

  it('keeps the ink of both where letters of an installed font overlap', async () => {
    const glyphs = new Map([[102, { ink: drawn(['###', '#..']), advance: 2 }]]);
    const { port1, port2 } = new MessageChannel();
    serve(() => ({ hold() {}, drawGlyphs: () => glyphs }), port2);
    const font = new OutlineFont(() => Object.assign(port1, { terminate: () => port1.close() }), {
      name: 'Wide',
      bytes: new Uint8Array(),
    });
    await font.prepare('ff', 3).finally(() => font.stop());
    expect(art(font.draw('ff', 3))).toEqual(['#####', '#.#..']);
  });
});

describe("a font's letters", () => {
  const editingFont = () => editing({ 'a.ric': writeDocument(fontIn(report('font'))) });
  const original = (text: string) => drawText(text, { font: report('font') });
  const saved = async (w: TestWindow, text: string) => art(drawText(text, { font: await savedFile(w) }));
  const characters = async (w: TestWindow) =>
    fontIn(await savedFile(w)).letters.map(({ character }) => character);

  it('begin at A, and are changed one by one', async () => {
    const w = await editingFont();
    expect(inked(w)).toEqual(placed(reframe(original('A'), inkBounds(original('A')))));
    await w.act(() => addLetters(w.editor, 'B'));
    expect(w.app.commands.applies('undo')).toBe(false);
    await w.key('i');
    await w.act(() => widenLetter(w.editor, 1));
    const rows = art(inverted(original('B')));
    expect([await saved(w, 'A'), await saved(w, 'B')]).toEqual([
      art(original('A')),
      rows.map((row) => `${row}.`),
    ]);
    await w.act(() => [widenLetter(w.editor, -1), widenLetter(w.editor, -1)]);
    expect(await saved(w, 'B')).toEqual(rows.map((row) => row.slice(0, -1)));
  });

  it('grow wider for ink beside them', async () => {
    const w = await editingFont();
    await w.drag([original('A').width, 0]);
    expect(await saved(w, 'A')).toEqual(
      art(original('A')).map((row, at, all) => row + (at === all.length - 1 ? '#' : '.')),
    );
  });

  it('are added without the marks of an emoji keyboard, and removed by the button or by Delete', async () => {
    const w = await editingFont();
    const added = async () => (await characters(w)).filter((character) => character > 'ÿ').sort();
    await w.act(() => addLetters(w.editor, 'Ж❤\uFE0F'));
    expect([ink(w), await added()]).toEqual([0, ['Ж', '❤']]);
    await w.act(() => removeCurrentLetter(w.editor));
    expect(await added()).toEqual(['❤']);
    await w.act(() => addLetters(w.editor, '❤'));
    await w.focus('strip');
    await w.key('Delete');
    expect(w.notices).toContain('The letter was deleted. Undo brings it back.');
    expect(await added()).toEqual([]);
  });

  it('keep the last letter, and its last column', async () => {
    const letters = [{ code: 65, character: 'A', bitmap: drawn(['#', '#']) }];
    const w = await editing({ 'a.ric': writeDocument({ ...fontIn(report('font')), letters }) });
    await w.act(() => [removeCurrentLetter(w.editor), widenLetter(w.editor, -1)]);
    expect(w.notices).toEqual([
      'Nothing was changed. The only letter cannot be removed.',
      expect.stringContaining("A letter's width"),
    ]);
    expect(inked(w)).toEqual([0, 0, '#', '#']);
  });
});
