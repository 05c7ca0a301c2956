import type { Entry } from '../../ipc';
import type { Notice } from '../../state/notices';
import type { Stores } from '../../state/stores';

/** Sends an edited picture back to the brick that it is from. Returns whether it is there. */
export async function saveToBrick(
  app: Stores,
  entry: Entry,
  { bytes, expected }: { readonly bytes: Uint8Array; readonly expected?: Uint8Array },
  instead: Notice['offer'],
): Promise<boolean> {
  const { brick, dialogs, ipc } = app;
  const { id, name } = entry;
  const consent = await brick.askToWrite(entry.brick!);
  if (!consent) return false;
  const outcome =
    'problem' in consent
      ? consent
      : await brick.watch(`Save “${name}”`, () => ipc.saveToBrick({ id, bytes, expected, ...consent }));
  if (outcome === 'changed') {
    const answer = await dialogs.ask({
      title: `“${name}” has changed on the brick`,
      text: 'Another picture has been sent under this name since you began. Replacing it loses that one.',
      answers: { replace: 'Replace' },
      isGrave: true,
    });
    return answer === 'replace' && saveToBrick(app, entry, { bytes }, instead);
  }
  if ('problem' in outcome)
    brick.tellProblem(outcome, `“${name}” was not saved, and your edits are still here.`, instead);
  else brick.tellOutcome(outcome);
  return !('problem' in outcome);
}
