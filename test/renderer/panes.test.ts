import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  afterDrag,
  LEAST,
  paneWidths,
  panesForEditing,
  type PaneChoices,
} from '../../renderer/model/pane-widths';
import { paneSteps, SEEDED } from '../support/arbitraries';

it('strands no pane, whatever the drags, toggles and window sizes', () => {
  fc.assert(
    fc.property(fc.array(paneSteps, { maxLength: 30, size: 'max' }), fc.nat(10_000), (steps, stored) => {
      let choices: PaneChoices = {
        galleryOpen: true,
        inspectorOpen: true,
        galleryWidth: stored,
        inspectorWidth: 0,
      };
      let total = 1200;
      for (const { action, side, amount } of steps) {
        const before = choices;
        if (action === 'resize') total = 720 + amount;
        if (action === 'toggle') choices = { ...choices, [`${side}Open`]: !choices[`${side}Open`] };
        if (action === 'drag' && choices[`${side}Open`])
          choices = afterDrag(side, amount - 100, total, choices);

        const widths = paneWidths(total, choices);
        expect(total - widths.gallery - widths.inspector).toBeGreaterThanOrEqual(LEAST.canvas);
        for (const each of ['gallery', 'inspector'] as const) {
          expect(widths[each] >= LEAST[each]).toBe(choices[`${each}Open`]);
          if (each !== side) expect(choices[`${each}Open`]).toBe(before[`${each}Open`]);
          if (!choices[`${each}Open`]) expect(choices[`${each}Width`]).toBe(before[`${each}Width`]);
        }
      }
    }),
    SEEDED,
  );
});

it.each([
  [1920, false, [260, 320]],
  [1366, false, [201, 282]],
  [1000, false, [150, 0]],
  [720, false, [0, 0]],
  [720, true, [0, 320]],
])('makes room for editing in a window of %i', (total, needsInspector, expected) => {
  const choices = { galleryOpen: true, inspectorOpen: true, galleryWidth: 260, inspectorWidth: 320 };
  const { gallery, inspector } = paneWidths(total, panesForEditing(total, choices, needsInspector));
  expect([gallery, inspector]).toEqual(expected);
});
