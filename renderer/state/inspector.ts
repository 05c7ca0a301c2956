import type { PreferenceStore } from './preferences';
import { Store } from './store';

export type SectionId =
  | 'problems'
  | 'good-to-know'
  | 'frames'
  | 'parameters'
  | 'text'
  | 'glyphs'
  | 'program'
  | 'records'
  | 'sprites'
  | 'varmaps'
  | 'contents';

export interface InspectorState {
  readonly tab: 'details' | 'source';
  /** The sections that the user has opened or closed. They stay so from file to file. */
  readonly sections: Readonly<Partial<Record<SectionId, boolean>>>;
  /** The guide takes the inspector's place. It is no dialog, and blocks nothing. */
  readonly isGuideOpen: boolean;
}

/** What the pane beside the canvas shows. */
export class InspectorStore extends Store<InspectorState> {
  /** How far the guide was scrolled, so that it opens there again. */
  guideBookmark = 0;

  constructor(private readonly preferences: PreferenceStore) {
    super({ tab: 'details', sections: {}, isGuideOpen: false });
  }

  showTab(tab: InspectorState['tab']): void {
    this.set({ tab });
  }

  showSection(id: SectionId, isOpen = true): void {
    this.set({ sections: { ...this.state.sections, [id]: isOpen } });
  }

  showGuide(isGuideOpen: boolean): void {
    this.set({ isGuideOpen });
  }

  open(tab: InspectorState['tab']): void {
    this.set({ tab, isGuideOpen: false });
    this.preferences.choose({ inspectorOpen: true });
  }
}
