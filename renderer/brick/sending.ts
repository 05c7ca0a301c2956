import type { Outgoing } from 'ric-core/brick/internal';
import type { SendOffer } from '../ipc';
import type { App } from '../state/commands';
import type { DialogOf } from '../state/dialogs';

type Sending = Pick<DialogOf<'send'>, 'brick' | 'files'>;

const NOT_SENT = 'Nothing was sent.';

/** What the send dialog offers. A problem closes the dialog, unless the user has done so meanwhile. */
export async function planSending(app: App, { brick, files }: Sending): Promise<SendOffer | undefined> {
  const { dialog } = app.dialogs.state;
  const outgoing = files.map(({ name, bytes }) => ({ name, bytes }));
  const offer = await app.ipc.planSending({ address: brick.address, files: outgoing });
  if (!('problem' in offer)) return offer;
  if (app.dialogs.state.dialog !== dialog) return undefined;
  app.dialogs.close();
  return void app.brick.tellProblem(offer, NOT_SENT);
}

/** Carries out the plan that the user has agreed to. With `onClash`, it plans again first. */
export async function send(
  { ipc, brick, dialogs }: App,
  { brick: { address, label }, files }: Sending,
  agreed: SendOffer,
  onClash?: Outgoing['onClash'],
): Promise<void> {
  dialogs.close();
  brick.acceptCautions();
  const title = `Send to ${label}`;
  const outgoing = files.map(({ name, bytes }, index) => ({
    name,
    bytes,
    // Keeping both of two equal files would only fill the brick.
    onClash: onClash === 'keep-both' && agreed.unchanged.includes(index) ? undefined : onClash,
  }));
  const request = { address, files: outgoing };
  const offer = onClash ? await brick.watchPreparing(title, () => ipc.planSending(request)) : agreed;
  if (!offer || 'problem' in offer) return offer && brick.tellProblem(offer, NOT_SENT);
  if (![undefined, agreed.stops].includes(offer.stops))
    return brick.tell(`${NOT_SENT} “${offer.stops}” has just been started on the brick.`);
  brick.tellOutcome(await brick.watch(title, () => ipc.carryOutPlan(offer.id)));
}
