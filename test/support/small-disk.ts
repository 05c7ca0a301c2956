import { spawn } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { scratch } from './system';

/** A real file system of this size, for one test and seen by no other. Undefined where none may be mounted. */
export function smallDisk(kibibytes: number) {
  const folder = scratch();
  const script = `mount -t tmpfs -o size=${kibibytes}k tmpfs "$0" && echo mounted && exec cat`;
  const holder = spawn('unshare', ['--map-root-user', '--mount', 'sh', '-c', script, folder]);
  onTestFinished(() => void holder.stdin.destroy());
  return new Promise<string | undefined>((resolve) => {
    holder.stdout.once('data', () => resolve(`/proc/${holder.pid}/root${folder}`));
    holder.on('error', () => resolve(undefined)).on('exit', () => resolve(undefined));
  });
}
