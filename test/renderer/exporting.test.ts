import { openWindow, type TestWindow } from '../support/window/window';
import { GifReader } from 'omggif';
import { op, parseRic, renderPicture, writeRic } from 'ric-core';
import { decodeImage, fromByteArray, imageToBitmap } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { saveShown } from '../../renderer/convert/actions';
import { exportFiles, type ExportProgress } from '../../renderer/convert/export-files';
import { saveForNxtG, setParameterByHand } from '../../renderer/inspector/actions';
import type { ExportChoice } from '../../renderer/model/export-choice';
import { lettered } from '../support/animations';
import { report, reportBytes } from '../support/fixtures';
import { art, recordedScreen } from '../support/pictures';

const plain = reportBytes('plain');
const artOf = (image: Uint8Array) => art(imageToBitmap(decodeImage(image), { size: 'keep' }));
const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
const namesOnDisk = (w: TestWindow) => Object.keys(w.files).sort();

async function exportAs(w: TestWindow, name: string, choice: ExportChoice) {
  w.answerDialogs(name);
  await w.act((app) => saveShown(app, choice));
  return w.files[name];
}

describe('one file', () => {
  it('is exported as it is shown: view, parameters and colours', async () => {
    const w = await openWindow(
      { 'n.ric': reportBytes('numbox-arg') },
      { open: '.', preferences: { view: 'screen', colours: 'lcd' } },
    );
    await w.act((app) => setParameterByHand(app, app.display.picture!, 6, 1000));
    const png = await exportAs(w, 'a.png', { format: 'png', scale: 1 });
    expect(artOf(png)).toEqual(art(recordedScreen('numbox-arg', ({ args }) => args?.[6] === 1000)));
    expect([...decodeImage(png).data.subarray(0, 3)]).toEqual([168, 188, 160]);

    const gif = await exportAs(w, 'a.gif', { format: 'gif', scale: 1, sweep: 6 });
    expect(artOf(gif)).toEqual(art(recordedScreen('numbox-arg')));
    expect(fromByteArray(await exportAs(w, 'a.nxc', { format: 'nxc' }))).toEqual(reportBytes('numbox-arg'));
    expect(w.notices).toEqual(['Saved “a.png”.', 'Saved “a.gif”.', 'Saved “a.nxc”.']);
  });

  it('keeps each frame’s time in a GIF', async () => {
    const w = await openWindow({ 'a.ric': lettered('ABB', [500, 40, 1200]).bytes }, { open: '.' });
    const gif = new GifReader(await exportAs(w, 'a.gif', { format: 'gif', sweep: 0 }));
    const delays = Array.from({ length: gif.numFrames() }, (_, frame) => gif.frameInfo(frame).delay);
    expect(delays).toEqual([50, 4, 120]);
  });

  it('is not written on Cancel, and a failure stays on show until it is saved', async () => {
    const w = await openWindow({ 'a.ric': plain }, { open: '.' });
    await w.act((app) => saveShown(app, { format: 'ric' }));
    expect([w.main.nativeDialogs.shown.length, namesOnDisk(w), w.notices]).toEqual([1, ['a.ric'], []]);

    const mend = w.main.disk.fail('write', 'ENOSPC');
    await exportAs(w, 'b.ric', { format: 'ric' });
    await w.wait(10_000);
    expect([namesOnDisk(w), w.notices]).toEqual([
      ['a.ric'],
      [expect.stringMatching(/^“b.ric” was not saved.*full/)],
    ]);
    mend();
    expect(await exportAs(w, 'b.ric', { format: 'ric' })).toEqual(plain);
    expect(w.notices).toEqual(['Saved “b.ric”.']);
    await w.act(({ notices }) => notices.takeOffer(notices.state.notices[0]));
    expect(w.main.revealed).toEqual(['b.ric']);
  });
});

describe('a name that says another format', () => {
  const cases = [
    {
      name: 'b.png',
      bytes: plain,
      title: 'Save “b.png” as PNG image?',
      loss: 'An image holds only the pixels',
      check: (saved: Uint8Array) => expect(artOf(saved)).toEqual(art(renderPicture(report('plain')))),
    },
    {
      name: 'b.rs',
      bytes: reportBytes('truncated'),
      title: 'Save “b.rs” as RICScript?',
      loss: 'at the end cannot be written',
      check: (saved: Uint8Array) => expect(textOf(saved)).toContain('desc(0, 8, 2);'),
    },
  ];

  describe.each(cases)('asks before $name loses something', ({ name, bytes, title, loss, check }) => {
    async function asked() {
      const w = await openWindow({ 'a.ric': bytes, [name]: 'mine' }, { open: 'a.ric' });
      await exportAs(w, name, { format: 'ric', scale: 1 });
      expect(w.question).toMatchObject({ title, text: [expect.stringContaining(loss)], isGrave: true });
      expect([w.question!.answers, textOf(w.files[name])]).toEqual([{ save: 'Save Anyway' }, 'mine']);
      return w;
    }

    it('and writes that format on Save Anyway', async () => {
      const w = await asked();
      await w.answer('save');
      check(w.files[name]);
      expect([w.files['a.ric'], w.notices]).toEqual([bytes, [expect.stringContaining(`Saved “${name}”.`)]]);
    });

    it('and writes nothing on Cancel', async () => {
      const w = await asked();
      await w.answer(undefined);
      expect([textOf(w.files[name]), w.question, w.notices]).toEqual(['mine', undefined, []]);
    });
  });

  it('names only the first three losses', async () => {
    const padded = { ...op.pixel({ x: 1, y: 1 }), extra: new Uint8Array(2) };
    const w = await openWindow({ 'a.ric': writeRic({ ops: Array(5).fill(padded) }) }, { open: '.' });
    await exportAs(w, 'b.rs', { format: 'ric' });
    expect(w.question?.text).toEqual(Array(3).fill(expect.stringContaining('2 unused bytes')));
  });

  it('asks nothing if nothing is lost', async () => {
    const w = await openWindow({ 'a.ric': plain }, { open: '.' });
    expect(textOf(await exportAs(w, 'b.rs', { format: 'ric' }))).toContain('desc(0, 8, 2);');
    expect(await exportAs(w, 'b.ric', { format: 'png' })).toEqual(plain);
    expect(textOf(await exportAs(w, 'b.svg', { format: 'png' }))).toContain('<svg');
    expect(w.question).toBeUndefined();
  });
});

describe('the gallery', () => {
  async function exportAll(w: TestWindow, cancelsAfter = Infinity) {
    const [cancel, reports] = [new AbortController(), [] as ExportProgress[]];
    w.answerDialogs('out');
    await w.act((app) =>
      exportFiles(app, app.gallery.state.visible, cancel.signal, (progress) => {
        reports.push(progress);
        if (progress.written >= cancelsAfter) cancel.abort();
      }),
    );
    return reports;
  }

  it('is exported without replacing anything, and failures are listed', async () => {
    const files = { 'in/a.ric': plain, 'in/sub/a.ric': plain, 'in/bad.ric': 'text\n', 'out/a.png': 'mine' };
    const w = await openWindow(files, { open: 'in' });
    expect((await exportAll(w)).at(-1)).toMatchObject({
      isDone: true,
      written: 2,
      failures: [{ entry: { name: 'bad.ric' }, problem: expect.stringContaining('This is a text file') }],
    });
    expect(namesOnDisk(w).slice(3)).toEqual(['out/a-2.png', 'out/a-3.png', 'out/a.png']);
    expect(textOf(w.files['out/a.png'])).toBe('mine');
  });

  it('reports progress, and when cancelled counts just what was written', async () => {
    const files = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`in/${index}.ric`, plain]));
    const w = await openWindow(files, { open: 'in' });
    const reports = await exportAll(w, 1);
    const written = namesOnDisk(w).filter((name) => name.startsWith('out/')).length;
    expect(written).toBeLessThan(60);
    expect(reports).toMatchObject([
      { total: 60, written: 0, isDone: false },
      { written, isDone: false },
      { written, isDone: true },
    ]);
  });
});

describe('an animation for NXT-G', () => {
  const { bitmaps, bytes } = lettered('AAB', [30, 30, 500]);
  const saveFrames = (w: TestWindow) => w.act((app) => saveForNxtG(app, app.display.picture!));

  it('is a file for each frame', async () => {
    const w = await openWindow({ 'blink.ric': bytes }, { open: 'blink.ric' });
    w.answerDialogs('out');
    await saveFrames(w);
    expect(w.notices).toEqual(['Saved 3 files in “out”.']);
    const saved = ['01', '02', '03'].map((number) => parseRic(w.files[`out/blink${number}.ric`]));
    expect(saved.map((file) => art(renderPicture(file)))).toEqual(bitmaps.map((bitmap) => art(bitmap)));
  });

  it('is not written on Cancel, and a full disk is named', async () => {
    const w = await openWindow({ 'blink.ric': bytes }, { open: 'blink.ric' });
    await saveFrames(w);
    expect(w.notices).toEqual([]);
    w.answerDialogs('out');
    w.main.disk.fail('write', 'ENOSPC');
    await saveFrames(w);
    await w.wait(10_000);
    expect(w.notices).toEqual([expect.stringMatching(/^Saved 0 files in “out”. 3 failed.*full/)]);
    expect(namesOnDisk(w)).toEqual(['blink.ric']);
  });
});
