import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, vi } from 'vitest';
import { attachBrick, type LinkKind } from './attached-brick';
import { ROOT } from './fixtures';
import { SimulatedBrick } from './simulated-brick';
import { ricInProcess, scratch } from './system';

/** A brick for one test, which fails if the brick is misused. */
export async function plugIn(
  link: LinkKind,
  files: Record<string, Uint8Array> = {},
  ids?: string,
  others: SimulatedBrick[] = [],
) {
  const brick = new SimulatedBrick({ firmware: '1.29', link }).load(files);
  const attached = await attachBrick(brick, link, ids, others);
  attached.env.XDG_STATE_HOME = scratch();
  onTestFinished(() => {
    attached.detach();
    expect([brick, ...others].flatMap(({ misuses }) => misuses)).toEqual([]);
  });
  return { brick, attached };
}

export type Attached = Awaited<ReturnType<typeof attachBrick>>;

/** Without blocking, since this process must answer for the brick. */
export async function runWith({ env }: Attached, [command, ...args]: string[], cwd?: string) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
  });
  const [out, err] = [text(child.stdout), text(child.stderr)];
  const [status] = await once(child, 'exit');
  return { status, out: await out, err: await err };
}

export const CHECKOUT_RIC = [process.execPath, join(ROOT, 'core/bin/ric.js')];

export const ricBrick = (attached: Attached, args: string[], cwd?: string, ric = CHECKOUT_RIC) =>
  runWith(attached, [...ric, 'brick', ...args, ...attached.args], cwd);

/** The same without the cost of a process. It reaches only a serial port, since USB's test bed must be preloaded. */
export function ricBrickInProcess({ env, args: port }: Attached, args: string[], cwd?: string) {
  if (port.length === 0) throw new Error('A brick on USB needs a process.');
  vi.stubEnv('XDG_STATE_HOME', env.XDG_STATE_HOME);
  return ricInProcess(['brick', ...args, ...port], cwd).finally(() => vi.unstubAllEnvs());
}

/** Sends a picture with this `ric`, and lists it. */
export async function checkCommand(link: LinkKind, ric: string[], bytes: Uint8Array) {
  const { brick, attached } = await plugIn(link);
  expect(await ricBrick(attached, ['send', 'a.ric'], scratch({ 'a.ric': bytes }), ric)).toEqual({
    status: 0,
    out: '',
    err: '',
  });
  expect(brick.contents).toEqual({ 'a.ric': bytes });
  expect(JSON.parse((await ricBrick(attached, ['list', '--json'], undefined, ric)).out)).toEqual([
    { name: 'a.ric', size: bytes.length },
  ]);
}
