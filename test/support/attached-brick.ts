import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { SimulatedBrick } from './simulated-brick';

export type LinkKind = 'usb' | 'bluetooth';

/** Vendor and product, as a descriptor holds them. */
export const USB_IDS = { nxt: '94060200', updateMode: 'EB032461', none: 'none' };
const PRELOAD = { LD_PRELOAD: 'libumockdev-preload.so.0' };

/** Puts a simulated brick where the real `usb` or `serialport` finds it. USB takes `others` beside it. */
export async function attachBrick(
  python: string,
  brick: SimulatedBrick,
  link: LinkKind,
  ids = USB_IDS.nxt,
  others: SimulatedBrick[] = [],
) {
  const script = join(import.meta.dirname, 'brick-bridge.py');
  const env = { ...process.env, ...(link === 'usb' && PRELOAD) };
  const bridge = spawn(python, [script, link, [ids, ...others.map(() => ids)].join()], {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(bridge.stdout);
  const [place]: string[] = await once(lines, 'line');
  const attached = {
    place,
    /** What a program needs in order to reach it. */
    args: link === 'usb' ? [] : ['--port', place],
    env: (link === 'usb' ? { ...PRELOAD, UMOCKDEV_DIR: place } : {}) as Record<string, string>,
    /** Replace it to make the brick misbehave. */
    respond: (message: Uint8Array): (Uint8Array | undefined)[] | Promise<(Uint8Array | undefined)[]> => [
      brick.answer(message),
    ],
    detach() {
      bridge.kill('SIGKILL');
      if (link === 'usb') rmSync(place, { recursive: true, force: true });
    },
  };
  bridge.stdin.on('error', () => undefined);
  lines.on('line', async (line) => {
    const [number, hex] = line.split(' ');
    const [other, message] = [others[Number(number) - 1], Buffer.from(hex, 'hex')];
    const replies = other ? [other.answer(message)] : await attached.respond(message);
    bridge.stdin.write(`${replies.map((reply) => Buffer.from(reply ?? []).toString('hex')).join(' ')}\n`);
  });
  return attached;
}
