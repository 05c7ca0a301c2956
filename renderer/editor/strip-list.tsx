import type { ComponentProps, KeyboardEvent, ReactElement } from 'react';
import { stepOfKey } from '../ui/list-keys';

type StripListProps = ComponentProps<'div'> & { onStep: (step: number, event: KeyboardEvent) => void };

/** The list of frames or of letters. If it is laid out as a grid, Up and Down step by a row. */
export function StripList({ onStep, ...attributes }: StripListProps): ReactElement {
  const onKeyDown = (event: KeyboardEvent): void => {
    const columns = getComputedStyle(event.currentTarget).gridTemplateColumns.split(' ').length;
    const step = stepOfKey(event.key, columns);
    if (step === undefined) return;
    event.preventDefault();
    onStep(step, event);
  };
  const listbox = { role: 'listbox', 'aria-orientation': 'horizontal', tabIndex: 0, onKeyDown } as const;
  return <div data-focus="strip" {...listbox} {...attributes} />;
}
