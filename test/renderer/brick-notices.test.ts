import { expect, it, vi } from 'vitest';
import { dismissBrickNotices, tellOfBrick } from '../../renderer/state/brick';
import { useNotices } from '../../renderer/state/notices';

vi.mock('../../renderer/ipc', () => ({ ipc: {}, IS_MAC: false }));
vi.mock('../../renderer/state/preferences', () => ({}));

const [cause, outcome] = ['The link was lost.', 'Nothing was played. The link was lost.'];

it.each([
  [cause, outcome],
  [outcome, cause],
])('tells of one failure once, and keeps what else was said', (first, second) => {
  dismissBrickNotices();
  for (const message of ['Your picture is kept.', first, second]) tellOfBrick(message);
  expect(useNotices.getState().notices.map(({ message }) => message)).toEqual([
    'Your picture is kept.',
    outcome,
  ]);
});
