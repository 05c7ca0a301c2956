// All the state of one window. A store calls only those that are made before it.
import { FORMATS, type Format, type Point } from 'ric-core';
import { USUAL_STILL_MS } from 'ric-core/brick/internal';
import type { Startup } from '../ipc';
import { Converter } from '../workers/converter';
import { Thumbnails } from '../workers/thumbnails';
import type { Basics } from './basics';
import { BrickStore } from './brick';
import { CameraStore } from './camera';
import { Controls } from './viewer-controls';
import { DialogsStore } from './dialogs';
import { Display } from './display';
import { Editing } from './editing';
import { Stepping } from './fast-stepping';
import { FileLoader } from './file-loader';
import { GalleryStore } from './gallery';
import type { Focus, Host } from './host';
import { InspectorStore } from './inspector';
import { NoticesStore } from './notices';
import { PreferenceStore } from './preferences';
import { ReadAhead } from './read-ahead';
import { Values } from './store';

/** What the user last chose in a dialog, which it starts on while the app runs. */
export interface LastChoices {
  readonly format: Format;
  /** The format for the other kind: stills if `isAnimation`, and else animations. */
  readonly otherFormat: Format;
  readonly isAnimation: boolean;
  readonly scale: number;
  readonly transparent: boolean;
  readonly stillSeconds: number;
  /** The names that the user wants to keep, although a brick changes them. */
  readonly keptNames: readonly string[];
}

export interface Stores extends Basics {
  readonly display: Display;
  readonly loader: FileLoader;
  readonly gallery: GalleryStore;
  readonly inspector: InspectorStore;
  readonly brick: BrickStore;
  readonly about: Values<Pick<Startup, 'recent' | 'shortcuts' | 'versions'>>;
  readonly focus: Values<Focus>;
  readonly windowState: Values<{ readonly isFullScreen: boolean }>;
  /** The picture pixel under the pointer, and whether one of the gallery's files is being dragged out. */
  readonly pointer: Values<{ readonly pixel?: Point; readonly isDraggingOut?: boolean }>;
  readonly lastChoices: Values<LastChoices>;
}

export function createStores(host: Host, startup: Startup): Stores {
  const { preferences: stored, recent, shortcuts, versions } = startup;
  const { ipc, startThread } = host;
  const converter = new Converter(ipc, startThread);
  const basics: Basics = {
    ...host,
    converter,
    thumbnails: new Thumbnails(ipc, converter, startThread),
    readAhead: new ReadAhead(ipc),
    notices: new NoticesStore(),
    dialogs: new DialogsStore(),
    editing: new Editing(),
    stepping: new Stepping(),
    camera: new CameraStore(),
    // These two are the exceptions: the later stores read them, and must be told when they change.
    controls: new Controls(() => display.refresh()),
    preferences: new PreferenceStore(ipc, stored, (before) => {
      if (basics.preferences.state.sort !== before.sort) gallery.sortAgain();
      display.refresh();
    }),
  };
  const display: Display = new Display(basics);
  const loader = new FileLoader({ ...basics, display });
  const gallery: GalleryStore = new GalleryStore({ ...basics, loader });
  return {
    ...basics,
    ...{ display, loader, gallery },
    inspector: new InspectorStore(basics.preferences),
    brick: new BrickStore(basics),
    about: new Values({ recent, shortcuts, versions }),
    focus: new Values<Focus>({ isTyping: false }),
    windowState: new Values<{ isFullScreen: boolean }>({ isFullScreen: false }),
    pointer: new Values({}),
    lastChoices: new Values<LastChoices>({
      format: 'png',
      otherFormat: 'gif',
      isAnimation: false,
      keptNames: [],
      scale: FORMATS.png.usualScale,
      transparent: false,
      stillSeconds: USUAL_STILL_MS / 1000,
    }),
  };
}
