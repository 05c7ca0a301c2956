import type { App } from '../state/commands';
import type { DialogOf } from '../state/dialogs';
import { withBrick } from './connecting';

const NOT_REMOVED = 'Nothing was removed.';

export function openPlayers(app: App): void {
  withBrick(app, async (brick) => {
    const players = await app.brick.watchPreparing(`Players on ${brick.label}`, () =>
      app.ipc.findPlayers(brick.address),
    );
    if (!players || 'problem' in players) return players && app.brick.tellProblem(players);
    app.dialogs.open({ name: 'players', brick, players });
  });
}

/** A Remove button. The dialog stays open, and shows the outcome. */
export async function removePlayer(
  { ipc, brick, dialogs }: App,
  dialog: DialogOf<'players'>,
  name: string,
): Promise<void> {
  if (brick.state.work) return;
  const { address, label } = dialog.brick;
  const title = `Remove the player “${name}” from ${label}?`;
  const text = 'No picture is deleted. You can make a new player with Play on Brick.';
  if (!(await dialogs.ask({ title, text, answers: { remove: 'Remove' }, isGrave: true }))) return;
  const consent = await brick.askToWrite(address);
  if (!consent || 'problem' in consent) return consent && brick.tellProblem(consent, NOT_REMOVED);
  const outcome = await brick.watch(`Remove from ${label}`, () =>
    ipc.removePlayer({ address, name, ...consent }),
  );
  brick.tellOutcome(outcome);
  if ('problem' in outcome) return;
  dialogs.replace('players', { ...dialog, players: dialog.players.filter((player) => player.name !== name) });
}

/** While a removal is under way its progress takes the dialog's place, so that nothing else is asked of the brick. */
export function closePlayers({ brick, dialogs }: App): void {
  dialogs.replace('players', brick.state.work && { name: 'brick-progress' });
}
