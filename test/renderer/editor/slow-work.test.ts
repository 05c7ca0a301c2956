import { edited, editing, ink, textIn } from '../../support/window/editor';
import { describe, expect, it } from 'vitest';
import { typeSource } from '../../../renderer/editor/source/actions';
import { paste } from '../../../renderer/editor/tools/clipboard';
import type { TestWindow } from '../../support/window/window';

const IMAGE = new Blob(['P1 2 2 1 0 1 1\n']);
const SCRIPT = 'sprite(1, 0x00, 0x00);\ncopybits(0, 1, 0, 0, 8, 2, 0, 0);\n';
const takeOffer = (w: TestWindow, label: string) =>
  w.act(({ notices }) =>
    notices.takeOffer(notices.state.notices.find(({ offer }) => offer?.label === label)!),
  );

/** Returns what lets the workers answer again. */
async function pasteSlowly(w: TestWindow) {
  const release = w.threads.hold('converter');
  await w.act(() => paste(w.editor, IMAGE));
  await w.wait(600);
  return release;
}

describe('a slow paste', () => {
  it('says so, and can be cancelled', async () => {
    const w = await editing();
    const release = await pasteSlowly(w);
    expect(w.notices).toEqual(['The image is still being read.']);
    await takeOffer(w, 'Cancel');
    await release();
    expect([ink(w), w.notices]).toEqual([0, []]);
    await w.act(() => paste(w.editor, IMAGE));
    expect(ink(w)).toBe(3);
  });

  it('waits for a click if the user has drawn meanwhile', async () => {
    const w = await editing();
    const release = await pasteSlowly(w);
    await w.drag([1, 1]);
    await release();
    expect([ink(w), w.notices]).toEqual([1, ['The image is ready.']]);
    await takeOffer(w, 'Paste It');
    expect(ink(w)).toBe(4);
  });

  it('does not hold up the saving of a script, and nor does its compiling', async () => {
    const w = await editing({ 'a.rs': SCRIPT });
    await pasteSlowly(w);
    await w.act(() => typeSource(w.editor, `${SCRIPT}// Mine\n`));
    await w.run('save');
    await w.wait(1000);
    expect([edited(w), textIn(w.files['a.rs'])]).toEqual(['a.rs', `${SCRIPT}// Mine\n`]);
  });
});

it('says why the saving of a RIC waits for its source', async () => {
  const w = await editing();
  const release = w.threads.hold('converter');
  await w.act(() => typeSource(w.editor, 'pixel(0, 1, 1, 0);'));
  await w.run('save');
  await w.wait(600);
  expect(w.notices).toEqual([expect.stringContaining('Saving waits until the source is compiled.')]);
  await release();
  expect([edited(w), w.notices]).toEqual(['a.ric', ['Saved “a.ric”.']]);
});
