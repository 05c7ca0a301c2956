import { readdirSync, readFileSync } from 'node:fs';

/** The unit of the times in /proc, which is the same on every Linux. */
const TICK_MS = 10;

/** Empty if the process has ended. */
function read(path: string) {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

/** The fields that follow the program's name, which may itself hold spaces. */
const statusOf = (path: string) => read(`${path}/stat`).split(') ').at(-1)!.split(' ').map(Number);

function cpuMs(path: string) {
  const [user = 0, system = 0] = statusOf(path).slice(11);
  return (user + system) * TICK_MS;
}

const residentMegabytes = (id: string) =>
  (Number(/VmRSS:\s*(\d+)/.exec(read(`${id}/status`))?.[1] ?? 0) * 1024) / 1e6;

/** What Linux has counted for an Electron program and all the processes that it has started by now. */
export function meterOf(mainId: number) {
  const parents = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((id) => ({ id, parent: String(statusOf(id)[1]) }));
  const familyOf = (root: string): string[] => [
    root,
    ...parents.filter(({ parent }) => parent === root).flatMap(({ id }) => familyOf(id)),
  ];
  const family = familyOf(String(mainId));
  const pages = family.filter((id) => read(`${id}/cmdline`).includes('--type=renderer'));
  const sum = (ids: string[], of: (id: string) => number) => ids.reduce((total, id) => total + of(id), 0);
  return {
    cpuMs: () => sum(family, cpuMs),
    pageThreadMs: () => sum(pages, (id) => cpuMs(`${id}/task/${id}`)),
    megabytes: () => sum(family, residentMegabytes),
  };
}
