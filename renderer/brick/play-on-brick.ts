import { brickNameFor } from 'ric-core';
import { stemOf } from 'ric-core/internal';
import type { ConnectedBrick, Entry, PlayOffer, PlayRequest } from '../ipc';
import { betterNameFor, rename } from '../state/brick-name';
import type { App } from '../state/commands';
import type { DialogOf } from '../state/dialogs';
import { withNearestBrick } from './connecting';
import { gather, MOST_FILES, TOO_MANY_FILES } from './gather-files';
import { whatToPlay } from './what-to-play';

export async function playSelection(app: App): Promise<void> {
  const items = app.gallery.selection;
  if (items.length >= MOST_FILES) return app.brick.tell(TOO_MANY_FILES);
  const { files: playable, leftOut } = await gather(items, (item) =>
    whatToPlay(app, item, items.length === 1),
  );
  const [first] = leftOut;
  if (playable.length === 0) return first && app.brick.tellProblem(first, `“${first.name}” was not played.`);
  const files = playable.map(({ source: { id }, name, bytes }) => ({ id, name, bytes }));

  await withNearestBrick(app, async (brick) => {
    const name = items.length === 1 ? await nameToPlay(app, items[0]!, files[0]!.name) : files[0]!.name;
    if (name === undefined) return;
    const request = { address: brick.address, files: files.with(0, { ...files[0]!, name }) };
    const offer = await planPlaying(app, brick, request);
    if (!offer) return;
    const warningCount = offer.replaces.length + app.brick.cautionsFor(offer.stops).length;
    if (items.length === 1 && !offer.plan.problem && warningCount === 0)
      return play(app, brick, offer, playable[0]!.isPlain);
    app.dialogs.open({ name: 'play', brick, request, offer, leftOut });
  });
}

/** Offers a readable name for one that the brick's menu would show mangled, once for each file. Undefined at Cancel. */
async function nameToPlay(app: App, file: Entry, name: string): Promise<string | undefined> {
  const { keptNames } = app.lastChoices.state;
  const better =
    file.kind === 'ric' && file.onDisk === 'itself'
      ? betterNameFor(name, app.gallery.state.items)
      : undefined;
  if (better === undefined || keptNames.includes(name)) return name;
  const answer = await app.dialogs.ask({
    title: `A brick cannot use the name “${stemOf(name)}”`,
    text: `If you keep it, the brick's menu shows “${stemOf(brickNameFor(name))}”.`,
    answers: { keep: 'Keep the Name', rename: `Rename to “${stemOf(better)}”` },
  });
  if (answer === 'rename') return (await rename(app, file, better)) ? better : undefined;
  if (answer === 'keep') app.lastChoices.put({ keptNames: [...keptNames, name] });
  return answer && name;
}

/** Plans again with the user's choices. If that replaces or stops more than the dialog said, it asks again. */
export async function playFromDialog(
  app: App,
  dialog: DialogOf<'play'>,
  { keepBoth, stillSeconds }: { readonly keepBoth: boolean; readonly stillSeconds: number },
): Promise<void> {
  const { brick, request, offer: agreed } = dialog;
  app.lastChoices.put({ stillSeconds });
  app.dialogs.close();
  const stillMs = agreed.plan.pictures.length > 1 ? stillSeconds * 1000 : undefined;
  const offer = await planPlaying(app, brick, { ...request, keepBoth, stillMs });
  if (!offer) return;
  const replacesMore = offer.replaces.some((name) => !agreed.replaces.includes(name));
  if (!replacesMore && [undefined, agreed.stops].includes(offer.stops)) return play(app, brick, offer);
  app.dialogs.open({ ...dialog, offer });
}

async function planPlaying(app: App, to: ConnectedBrick, request: PlayRequest): Promise<PlayOffer | void> {
  const offer = await app.brick.watchPreparing(`Play on ${to.label}`, () => app.ipc.planPlaying(request));
  return offer && 'problem' in offer ? app.brick.tellProblem(offer, 'Nothing was played.') : offer;
}

/** Its notice stays up even on success, since it says where to find the program in the brick's menu. */
async function play(
  { ipc, brick }: App,
  { label }: ConnectedBrick,
  { id }: PlayOffer,
  isPlain = false,
): Promise<void> {
  brick.acceptCautions();
  brick.setShowing(false);
  const outcome = await brick.watch(`Play on ${label}`, () => ipc.carryOutPlan(id));
  const opening =
    isPlain && 'message' in outcome && outcome.isComplete
      ? 'The brick got a still picture of what you see. '
      : '';
  brick.tellProblem('problem' in outcome ? outcome : { ...outcome, problem: opening + outcome.message });
}
