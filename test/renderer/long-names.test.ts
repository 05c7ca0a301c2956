import { edited, editing, picture, saveAs } from '../support/window/editor';
import { brickNameFor } from 'ric-core';
import { readableBrickName } from 'ric-core/internal';
import { describe, expect, it } from 'vitest';
import { openWindow, type TestWindow } from '../support/window/window';

const LONG = 'Team Phoenix logo.ric';
const LOGO = picture(['#.#']);
const takeOffer = (w: TestWindow) => w.act(({ notices }) => notices.takeOffer(notices.state.notices.at(-1)!));

it.each([
  [LONG, 'Team Phoenix.ric'],
  ['TeamPhoenixLogoFinal', 'TeamPhoenixLogo.ric'],
  ['my_best_robot_picture_012', 'my_best_012.ric'],
  ['A supercalifragilistic', 'A supercalifrag.ric'],
  ['Zoë: “Ёжик”', 'Zoe Ezhik.ric'],
  ['机器人', 'picture.ric'],
  ['fits well.ric', 'fits well.ric'],
])('proposes for %s the name %s, which a brick takes as it is', (name, proposed) => {
  expect([readableBrickName(name), brickNameFor(proposed)]).toEqual([proposed, proposed]);
});

describe('saving under a long name', () => {
  it('offers a readable one that is free, and the editing goes on in that file', async () => {
    const w = await editing({ 'a.ric': LOGO, 'Team Phoenix.ric': picture(['#']) });
    await saveAs(w, LONG);
    expect(w.notices).toEqual([`Saved “${LONG}”. A brick cannot use this name.`]);
    await takeOffer(w);
    expect([edited(w), w.files['Team Phoenix-2.ric'], LONG in w.files]).toEqual([
      'Team Phoenix-2.ric',
      LOGO,
      false,
    ]);
    expect(w.app.about.state.recent.map(({ name }) => name)).not.toContain(LONG);
  });

  it('stops offering once that has been read and another file is picked', async () => {
    const w = await editing({ 'a.ric': LOGO });
    await saveAs(w, LONG);
    await w.wait(6000);
    expect(w.notices).toHaveLength(1);
    await w.select('a.ric');
    expect(w.notices).toEqual([]);
  });

  it('renames a copy that is not in the gallery too, but never over another file', async () => {
    const w = await openWindow(
      { 'a.ric': LOGO, 'taken/Team Phoenix.ric': 'mine', 'free/x': '' },
      { open: 'a.ric' },
    );
    for (const folder of ['free', 'taken']) {
      w.answerDialogs(`${folder}/${LONG}`);
      await w.run('save');
      await takeOffer(w);
    }
    expect([w.files['free/Team Phoenix.ric'], w.files[`taken/${LONG}`]]).toEqual([LOGO, LOGO]);
    expect(w.notices).toEqual([
      `“${LONG}” keeps its name. There is already a file named “Team Phoenix.ric”.`,
    ]);
  });
});

describe('playing under a long name', () => {
  async function asked() {
    const w = await openWindow({ [LONG]: LOGO }, { open: LONG });
    const { brick } = w.plugIn();
    await w.run('play-on-brick');
    return { w, brick };
  }

  it('renames the file first at one click, and Recent follows', async () => {
    const { w, brick } = await asked();
    await w.answer('rename');
    expect([w.names, Object.keys(brick.contents).sort()]).toEqual([
      ['Team Phoenix.ric'],
      ['Team Phoenix.ric', 'Team Phoenix.rxe'],
    ]);
    expect(w.app.about.state.recent.map(({ name }) => name)).toEqual(['Team Phoenix.ric']);
  });

  it('uses the released name if the user keeps theirs, and asks only once', async () => {
    const { w, brick } = await asked();
    await w.answer('keep');
    await w.wait(2000);
    await w.run('play-on-brick');
    expect([w.question, w.names, brick.contents['Team P logo-pwd.ric']]).toEqual([undefined, [LONG], LOGO]);
  });

  it('sends nothing at Cancel', async () => {
    const { w, brick } = await asked();
    await w.answer(undefined);
    expect(brick.contents).toEqual({});
  });
});
