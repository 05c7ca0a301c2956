import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Reporter, TestCase, TestModule } from 'vitest/node';
import { installAdvice } from '../runtime/system-packages.js';

/**
 * Writes which tests were skipped for want of Debian's packages, and how to install those, into a file.
 * If none were, there is no file.
 */
export class SkippedTestsReporter implements Reporter {
  readonly #file: string;
  readonly #packagesLackedBy: (test: TestCase) => readonly string[];

  constructor(file: string, packagesLackedBy: (test: TestCase) => readonly string[]) {
    this.#file = file;
    this.#packagesLackedBy = packagesLackedBy;
  }

  onTestRunEnd(modules: readonly TestModule[]): void {
    rmSync(this.#file, { force: true });
    const skipped = modules
      .flatMap((module) => [...module.children.allTests('skipped')])
      .filter((test) => this.#packagesLackedBy(test).length > 0);
    if (skipped.length === 0) return;

    const groups = new Map<string, number>();
    for (const { module, parent, name } of skipped) {
      const group = `${module.relativeModuleId} > ${parent.type === 'suite' ? parent.fullName : name}`;
      groups.set(group, (groups.get(group) ?? 0) + 1);
    }
    const lines = [
      `Skipped for want of tools (${skipped.length}):`,
      ...[...groups].map(([group, count]) => `  ${group}${count > 1 ? ` (${count})` : ''}`).sort(),
      installAdvice([...new Set(skipped.flatMap(this.#packagesLackedBy))]),
    ];
    mkdirSync(dirname(this.#file), { recursive: true });
    writeFileSync(this.#file, `${lines.join('\n')}\n`);
  }
}
