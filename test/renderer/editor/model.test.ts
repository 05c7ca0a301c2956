// Random runs of editing. docs/testing.md says how to ask for more of them, or to repeat one.
import { playRuns } from '../../support/model/runs';
import { expect, it } from 'vitest';
import { hasCorpus } from '../../support/fixtures';
import { corpusSamples, RIC_FILES, SCRIPTS, type Sample } from '../../support/model/samples';

const { RIC_MODEL_RUNS, RIC_MODEL_SEED = 1 } = process.env;
const LIMIT = RIC_MODEL_RUNS ? { timeout: 0 } : {};

async function expectNoRuleBroken(samples: Sample[], usualRuns: number) {
  const runs = Number(RIC_MODEL_RUNS ?? usualRuns);
  const { failures, steps, edits } = await playRuns(samples, Number(RIC_MODEL_SEED), runs);
  if (RIC_MODEL_RUNS)
    console.log(`${runs} runs took ${steps} steps, of which ${edits} changed their target.`);
  if (failures.length > 0) expect.fail(failures.join('\n\n'));
  // An editor that refused everything would break no rule.
  expect(edits).toBeGreaterThanOrEqual(runs < 50 ? 0 : runs);
}

it('edits only what is aimed at, and loses nothing, in pictures, animations, fonts and records', LIMIT, () =>
  expectNoRuleBroken(RIC_FILES, 192),
);

it('does so in scripts', LIMIT, () => expectNoRuleBroken(SCRIPTS, 96));

it.skipIf(!hasCorpus)('does so in the corpus', LIMIT, () => expectNoRuleBroken(corpusSamples(), 104));
