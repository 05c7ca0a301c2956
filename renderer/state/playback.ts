// Play and Pause, for the files that are only being viewed.
import type { Stores } from './stores';

const FLIP_MS = 150;

export function canPlay({ display, gallery }: Stores): boolean {
  const facts = display.picture?.facts;
  return gallery.state.marked.size > 0 || (!facts?.font && facts?.nature.parameters[0] !== undefined);
}

/** Plays the selected files one after another or, if there is only one, its first parameter. */
export function togglePlaying(app: Stores): void {
  const { controls, gallery, display } = app;
  const { playing, playsByItself } = controls.state;
  if (playing !== undefined && !(playsByItself && gallery.state.marked.size > 0))
    return controls.stopPlaying();
  if (gallery.state.layout === 'overview') gallery.setLayout('from-overview');
  if (gallery.state.marked.size > 0) controls.play('files', [FLIP_MS], 0, () => showNextMarked(app));
  else controls.playParameter(display.picture!, display.picture!.facts.nature.parameters[0]!);
}

function showNextMarked({ controls, gallery, display }: Stores): void {
  const { selected, marked } = gallery.state;
  if (marked.size === 0) return controls.stopPlaying();
  // On a slow disk, each file still gets its turn.
  if (display.state.isLoading) return;
  const files = gallery.selection;
  gallery.select(files[(files.indexOf(selected!) + 1) % files.length], marked);
}
