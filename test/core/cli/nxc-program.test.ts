import { expect, it } from 'vitest';
import { reportPath } from '../../support/fixtures';
import { ricInProcess } from '../../support/system';

it.each([
  ['plain', [], '-v=105'],
  ['plain', ['--at', '1,1'], '-v=105'],
  ['plain', ['--firmware', 'enhanced'], '-EF'],
  ['ellipse', [], '-EF'],
  ['font', ['--firmware', 'lego'], '-EF'],
])('prints a program for %s, given %j, that compiles with %s', async (name, args, flags) =>
  expect((await ricInProcess(['info', '--nxc', reportPath(name), ...args])).out).toContain(
    `// nbc ${flags} `,
  ),
);
