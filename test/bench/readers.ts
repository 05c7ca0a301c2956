import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { APP_FOLDER } from '../support/app';
import { ROOT } from '../support/fixtures';
import type { Figure } from './figure';
import { oversizedCommands, SCALABLE } from './reader-inputs';
import { fileWith, freshFolder } from './workspace';

interface Cost {
  ms: number;
  megabytes: number;
}

const MOST_GROWTH = 12;
const MOST: Cost = { ms: 5000, megabytes: 600 };

const describe = ({ ms, megabytes }: Cost) => `${ms.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`;

/** Each figure is one run in a new process: the processor time of the reading alone, and the peak memory of the whole process. */
export function readers(): Figure[] {
  return Object.entries(SCALABLE).map(([name, [unit, count, make]]) => {
    const [usual, large] = [count, 10 * count].map((size): Cost => {
      const args = [join(ROOT, 'dist/bench/read-one.js'), name, fileWith('input', Buffer.from(make(size)))];
      return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
    });
    const growth = [large.ms / usual.ms, large.megabytes / usual.megabytes];
    return {
      work: `${name}, ${10 * count} ${unit}`,
      measured: describe(large),
      baseline: `${describe(usual)}, a tenth`,
      result: growth.map((ratio) => `${ratio.toFixed(1)}×`).join(', '),
      target: `≤ ${MOST_GROWTH}×`,
      met: Math.max(...growth) <= MOST_GROWTH,
    };
  });
}

const REPORT_USAGE =
  "process.on('exit', () => require('node:fs').writeFileSync('usage.json', JSON.stringify(process.resourceUsage())));";

export function oversized(): Figure[] {
  const folder = freshFolder();
  const file = (name: string, content: Uint8Array | string) => {
    fileWith(name, Buffer.from(content), folder);
    return name;
  };
  const ric = ['-r', `./${file('usage.cjs', REPORT_USAGE)}`, join(APP_FOLDER, 'ric.cjs')];
  return oversizedCommands(file).map((command) => {
    const args = [...ric, ...command, '-o', 'out.ric', '--force'];
    const { status, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: 'utf8',
      timeout: 60_000,
    });
    const row = { work: `Oversized ${command.at(-1)}`, baseline: '', target: `≤ ${describe(MOST)}` };
    if (status === null) return { ...row, measured: '', result: 'Did not finish', met: false };
    const usage = JSON.parse(readFileSync(join(folder, 'usage.json'), 'utf8'));
    const cost = {
      ms: (usage.userCPUTime + usage.systemCPUTime) / 1000,
      megabytes: (usage.maxRSS * 1024) / 1e6,
    };
    const result = status === 0 ? 'Converted' : stderr.includes('limit') ? 'Refused by a limit' : 'Failed';
    const met = result !== 'Failed' && cost.ms <= MOST.ms && cost.megabytes <= MOST.megabytes;
    return { ...row, measured: describe(cost), result, met };
  });
}
