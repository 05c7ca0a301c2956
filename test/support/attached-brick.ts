import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { SimulatedBrick } from './simulated-brick';
import { tool, toolPath } from './system';

export type LinkKind = 'usb' | 'bluetooth';

/** Vendor and product, as a descriptor holds them. */
export const USB_IDS = { nxt: '94060200', updateMode: 'EB032461', none: 'none' };
export const TOOLS_FOR = { usb: ['umockdev', 'gcc'], bluetooth: ['python'] };
const UMOCKDEV = 'libumockdev-preload.so.0';

/** What makes a program see the test bed in place of the real devices. */
function enter(testBed: string) {
  const guard = join(testBed, 'unlock-after-fork.so');
  tool('gcc', ['-shared', '-fPIC', '-o', guard, join(import.meta.dirname, 'unlock-after-fork.c')]);
  return { LD_PRELOAD: `${UMOCKDEV} ${guard}`, UMOCKDEV_DIR: testBed };
}

/** Puts a simulated brick where the real `usb` or `serialport` finds it. USB takes `others` beside it. */
export async function attachBrick(
  brick: SimulatedBrick,
  link: LinkKind,
  ids = USB_IDS.nxt,
  others: SimulatedBrick[] = [],
) {
  const script = join(import.meta.dirname, 'brick-bridge.py');
  const env = { ...process.env, ...(link === 'usb' && { LD_PRELOAD: UMOCKDEV }) };
  const [python] = TOOLS_FOR[link];
  const bridge = spawn(toolPath(python), [script, link, [ids, ...others.map(() => ids)].join()], {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(bridge.stdout);
  const [place]: string[] = await once(lines, 'line');
  const attached = {
    place,
    /** What a program needs in order to reach it. */
    args: link === 'usb' ? [] : ['--port', place],
    env: (link === 'usb' ? enter(place) : {}) as Record<string, string>,
    /** Replace it to make the brick misbehave. */
    respond: (message: Uint8Array): (Uint8Array | undefined)[] | Promise<(Uint8Array | undefined)[]> => [
      brick.answer(message),
    ],
    /** From now on the port hangs up at the next message, even while this process is busy. */
    hangUpAtNextMessage: () => once(bridge.stdin.end(), 'close'),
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
