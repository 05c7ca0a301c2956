import { animation, edited, editing, ink, savedFile, textIn } from '../../support/window/editor';
import { createRic, op, parseRic, writeRic } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { drawn } from '../../support/documents';

const TWO_SPRITES = `sprite(4, 0x80, 0x00);
sprite(9, 0x40, 0x00);
copybits(0, 4, 0, 0, 8, 2, 0, 2);
copybits(0, 9, 0, 0, 8, 2, 0, 0);
`;

describe('a script whose picture is two sprites', () => {
  it('keeps every other statement when a pixel is painted', async () => {
    const w = await editing({ 'a.rs': TWO_SPRITES });
    expect(w.draft!.history.present.content.document.kind).toBe('animation');
    await w.drag([7, 0]);
    await w.run('save');
    expect(textIn(w.files['a.rs'])).toBe(TWO_SPRITES.replace('0x40, 0x00', '0x40, 0x01'));
  });

  it.each([
    ['edit', '• a.rs', 3],
    [undefined, 'a.rs', 2],
  ])('asks once before a stroke makes them be laid out anew (answer: %s)', async (answer, title, count) => {
    const w = await editing({ 'a.rs': TWO_SPRITES });
    await w.drag([20, 20]);
    expect([w.question?.text].flat().join()).toContain('merged and numbered anew');
    await w.answer(answer);
    expect([edited(w), ink(w)]).toEqual([title, count]);
    if (answer) await w.drag([21, 20]);
    expect(w.question).toBeUndefined();
  });
});

describe('a RIC that another tool wrote', () => {
  const description = op.description(33, 44);
  const sprite = (rows: string[]) => op.sprite(5, rows);
  const copy = op.copybits({ spriteId: 5, width: 8, height: 2 });

  it('keeps its description and its ids when a pixel is painted', async () => {
    const w = await editing({
      'a.ric': writeRic(createRic([description, sprite(['#.......', '........']), copy])),
    });
    await w.drag([7, 0]);
    await w.run('save');
    expect(w.files['a.ric']).toEqual(
      writeRic(createRic([description, sprite(['#.......', '.......#']), copy])),
    );
  });

  it('keeps its description when a frame is added', async () => {
    const w = await editing({
      'a.ric': writeRic(createRic([description, sprite(['#.......', '........']), copy])),
    });
    await w.key('n');
    expect((await savedFile(w)).ops[0]).toMatchObject({ width: 33, height: 44 });
  });

  it('asks before frames that share a sprite are parted', async () => {
    const { ops } = parseRic(animation(...['#.......', '#.......', '.#......'].map((row) => drawn([row]))));
    const renumbered = ops.map((record) =>
      record.type === 'sprite'
        ? { ...record, id: 9 }
        : record.type === 'copybits'
          ? { ...record, spriteId: 9 }
          : record,
    );
    const w = await editing({ 'a.ric': writeRic({ ops: renumbered }) });
    await w.drag([7, 0]);
    expect(w.question?.title).toBe('This edit changes more of the file');
    await w.answer('edit');
    expect([ink(w), await w.key('.').then(() => ink(w))]).toEqual([2, 1]);
  });
});
