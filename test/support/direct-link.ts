import type { Link } from 'ric-core/brick';
import type { SimulatedBrick } from './simulated-brick';

/** A link that is only a call. It notes each message, and `before` may throw or meddle. */
export function directLink(
  brick: SimulatedBrick,
  longestMessage = 64,
  before?: (message: Uint8Array, index: number) => void,
) {
  const sent: Uint8Array[] = [];
  const link: Link = {
    longestMessage,
    async exchange(message) {
      before?.(message, sent.length);
      sent.push(message);
      return brick.answer(message)!;
    },
    close: async () => undefined,
  };
  return Object.assign(link, { sent });
}
