import type { Converter } from '../workers/converter';
import type { Thumbnails } from '../workers/thumbnails';
import type { CameraStore } from './camera';
import type { Controls } from './viewer-controls';
import type { DialogsStore } from './dialogs';
import type { Editing } from './editing';
import type { Stepping } from './fast-stepping';
import type { Host } from './host';
import type { NoticesStore } from './notices';
import type { PreferenceStore } from './preferences';
import type { ReadAhead } from './read-ahead';

/** The host, and the stores that call no other. The remaining stores are built on these. */
export interface Basics extends Host {
  readonly converter: Converter;
  readonly thumbnails: Thumbnails;
  readonly readAhead: ReadAhead;
  readonly notices: NoticesStore;
  readonly dialogs: DialogsStore;
  readonly editing: Editing;
  readonly stepping: Stepping;
  readonly camera: CameraStore;
  readonly preferences: PreferenceStore;
  readonly controls: Controls;
}
