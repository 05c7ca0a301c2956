import { join } from 'node:path';
import { analyse, brickWarnings, parseRic, renderScreen, type Call } from 'ric-core';
import { toScript } from 'ric-core/script';
import { expect } from 'vitest';
import { bytesOf } from './fixtures';
import { scratch, tool } from './system';

/** What every file that we make must do: pass a check, and come through RICScript and `nbc` drawing the same. */
export function expectSound(bytes: Uint8Array, calls: Call[] = [{}]) {
  const file = parseRic(bytes);
  expect([analyse(file).diagnostics, brickWarnings(file)]).toEqual([[], []]);
  const folder = scratch({ 'a.rs': toScript(file).text });
  tool('nbc', ['-EF', '-O=a.ric', 'a.rs'], folder);
  const compiled = parseRic(bytesOf(join(folder, 'a.ric')));
  for (const call of calls) expect(renderScreen(compiled, call)).toEqual(renderScreen(file, call));
}
