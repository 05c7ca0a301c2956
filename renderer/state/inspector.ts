import { create } from 'zustand';
import { prefer } from './preferences';
import { closeGuide } from './dialogs';

export const RECORDS_TITLE = 'Records';

/** Sections of the inspector that the user has opened or closed, by title. They stay so from file to file. */
export const useSections = create<Partial<Record<string, boolean>>>(() => ({}));

export function openRecords(): void {
  useSections.setState({ [RECORDS_TITLE]: true });
}

export const useInspectorTab = create<{ tab: string }>(() => ({ tab: 'details' }));

export function openSource(): void {
  useInspectorTab.setState({ tab: 'source' });
  closeGuide();
  prefer({ inspectorOpen: true });
}
