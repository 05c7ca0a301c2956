import { parseRic } from 'ric-core';
import { whyNotPlayable } from 'ric-core/brick/internal';
import { create } from 'zustand';
import { ipc, type ConnectedBrick, type Contents, type PlayOffer, type PlayRequest } from '../ipc';
import { tellOfBrick, useBrick } from '../state/brick';
import { acceptCautions, cautionsFor, watchPreparing, watchWork } from '../state/brick-work';
import type { Item } from '../state/gallery';
import { selection } from '../state/selection';
import { openDialog } from '../state/dialogs';
import { withNearestBrick } from './connecting';
import { gather, MOST_FILES, readAsRic, type Gathered } from './gather-files';

export interface Show {
  readonly brick: ConnectedBrick;
  readonly request: PlayRequest;
  readonly offer: PlayOffer;
  readonly leftOut: Gathered['leftOut'];
}

/** What the play dialog is about. */
export const useShow = create<{ show?: Show }>(() => ({}));

export async function playSelection(): Promise<void> {
  const items = selection();
  if (items.length >= MOST_FILES)
    return tellOfBrick(`A brick holds up to ${MOST_FILES} files. Select fewer.`);
  const { files: playable, leftOut } = await gather(items, readPlayable);
  const [first] = leftOut;
  if (playable.length === 0) return first && tellOfBrick(`“${first.name}” was not played. ${first.problem}`);
  const files = playable.map(({ source: { id }, name, bytes }) => ({ id, name, bytes }));

  await withNearestBrick(async (brick) => {
    const request = { address: brick.address, files };
    const offer = await watchPreparing(`Play on ${brick.label}`, () => ipc.planPlaying(request));
    if (!offer) return;
    if ('problem' in offer) return tellOfBrick(`Nothing was played. ${offer.problem}`);
    const isInTheWay =
      offer.plan.problem !== undefined || offer.replaces.length + cautionsFor(offer.stops).length > 0;
    if (items.length === 1 && !isInTheWay) return startPlaying(brick, offer);
    useShow.setState({ show: { brick, request, offer, leftOut } });
    openDialog('play');
  });
}

async function readPlayable(item: Item): Promise<Contents> {
  const contents = await readAsRic(item);
  const problem = 'bytes' in contents ? whyNotPlayable(parseRic(contents.bytes)) : undefined;
  return problem === undefined ? contents : { problem };
}

/** Its last word stays up, since it says where to find the program in the brick's menu. */
export async function startPlaying({ label }: ConnectedBrick, { id }: PlayOffer): Promise<void> {
  acceptCautions();
  useBrick.setState({ isShowing: false });
  const outcome = await watchWork(`Play on ${label}`, () => ipc.carryOutPlan(id));
  tellOfBrick('problem' in outcome ? outcome.problem : outcome.message);
}
