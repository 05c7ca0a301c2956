import { Bitmap, SCREEN } from 'ric-core';
import { animationOf } from 'ric-core/internal';
import { expect, it } from 'vitest';
import { after, begun, settledStep, type DraftEvent } from '../../renderer/editor/draft/machine';

const content = (frames = 3) => ({
  document: animationOf(Array.from({ length: frames }, () => new Bitmap(SCREEN))),
});
const [first, second, third] = [content(), content(), content()];
const item = { id: 1, name: 'a.ric', folder: '', kind: 'ric' } as const;
const run = (...events: DraftEvent[]) =>
  events.reduce(
    after,
    begun({ item, content: first, saved: first, savedBytes: new Uint8Array(), current: 0 }),
  );
const edited = (next: typeof first, gesture?: string): DraftEvent => ({
  type: 'edited',
  edited: { content: next },
  gesture,
});
const goTo = (current: number): DraftEvent => ({ type: 'moved', place: { current } });

it('makes one step of a gesture, and none of one that ends where it began', () => {
  const { history } = run(edited(second, 'drag'), edited(third, 'drag'));
  expect(history.past).toHaveLength(1);
  expect(history.present.content).toBe(third);
  expect(run(edited(second, 'drag'), edited(first, 'drag')).history.past).toEqual([]);
  expect(
    run(edited(second, 'drag'), { type: 'gesture-ended' }, edited(third, 'drag')).history.past,
  ).toHaveLength(2);
});

it('makes no step of moving about, and undoes and redoes on the frame that was changed', () => {
  const events = [goTo(1), edited(second), goTo(2), { type: 'undo' } as const];
  expect(run(...events).history.past).toEqual([]);
  expect([
    run(...events).history.present.current,
    run(...events, { type: 'redo' }).history.present.current,
  ]).toEqual([1, 1]);
});

it('never takes pixels that were picked up on one frame to another', () => {
  const floating = { base: second, under: new Bitmap(SCREEN), pixels: new Bitmap(SCREEN) };
  const pickUp: DraftEvent = { type: 'edited', edited: { content: second, floating, marquee: SCREEN } };
  const redoneAfter = (current: number) =>
    run(edited(second), goTo(current), pickUp, { type: 'undo' }, { type: 'redo' }).history.present;
  expect(redoneAfter(0).floating).toBe(floating);
  const { current, marquee, floating: held } = redoneAfter(1);
  expect([current, marquee, held]).toEqual([0, undefined, undefined]);
});

it('brings the marquee back with Undo, and never stays on a frame that has gone', () => {
  const select: DraftEvent = { type: 'moved', place: { current: 2, marquee: SCREEN } };
  expect(run(select, edited(content(1))).history.present).toMatchObject({ current: 0 });
  expect(run(select, edited(second)).history.present.marquee).toBeUndefined();
  expect(run(select, edited(second), { type: 'undo' }).history.present.marquee).toBe(SCREEN);
});

it('holds a stroke back from the other views until the pen is lifted, and can take it back', () => {
  const stroke = [{ type: 'pen-down' } as const, edited(second, 'stroke')];
  expect(settledStep(run(...stroke)).content).toBe(first);
  expect(settledStep(run(...stroke, { type: 'pen-up' })).content).toBe(second);
  expect(run(...stroke, { type: 'gesture-failed' }).history.present.content).toBe(first);
});

it('counts a stroke that lands during a save as unsaved, and ignores an outdated compilation', () => {
  const draft = run(edited(second), edited(third), {
    type: 'saved',
    item,
    content: second,
    bytes: new Uint8Array(1),
  });
  expect(draft.saved).toBe(second);
  expect(after(draft, { type: 'compiled', typed: second, content: first }).history.present.content).toBe(
    third,
  );
});
