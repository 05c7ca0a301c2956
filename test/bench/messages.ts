import { Bitmap, drawText, SCREEN } from 'ric-core';
import { Brick } from 'ric-core/brick';
import { directLink } from '../support/direct-link';
import { SimulatedBrick } from '../support/simulated-brick';
import type { Figure } from './figure';

const SIZE = 10_000;
const SPARE = 8;

/** Counts messages over USB, each operation on a new connection, whose first message counts too. */
export async function messages(): Promise<Figure[]> {
  const device = new SimulatedBrick({ firmware: '1.29' });
  const count = async (
    work: string,
    least: number,
    spare: number,
    act: (brick: Brick, restart: () => void) => Promise<unknown>,
  ) => {
    const link = directLink(device);
    await act(await Brick.connect(link), () => (link.sent.length = 0));
    const { length } = link.sent;
    return {
      work,
      measured: `${length} messages`,
      baseline: `${least}, the least possible`,
      result: `+${length - least}`,
      target: `≤ +${spare}`,
      met: length <= least + spare,
    };
  };
  const [write, read] = [61, 58].map((piece) => Math.ceil(SIZE / piece) + 2);
  const bytes = new Uint8Array(SIZE);
  const replace = async () => ({ place: '', discard: async () => undefined });
  return [
    await count('Send 10 kB, and read it back', write + read, 2 * SPARE, (brick) =>
      brick.send('a.ric', bytes),
    ),
    await count('Get it', read, SPARE, (brick) => brick.read('a.ric')),
    await count('Replace it', read + 1 + write + read, 3 * SPARE, (brick) =>
      brick.send('a.ric', bytes, { replace }),
    ),
    await count('Show one changed letter', 1, 1, async (brick, restart) => {
      await brick.show(new Bitmap(SCREEN));
      restart();
      await brick.show(drawText('A', { onto: new Bitmap(SCREEN) }));
    }),
  ];
}
