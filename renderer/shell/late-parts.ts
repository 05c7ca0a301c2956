// What the first picture does not need. `late-parts-loader.ts` reads it as one file.
export { Welcome } from '../welcome/welcome';
export { Gallery } from '../gallery/gallery';
export { Inspector } from '../inspector/inspector';
export { FileStrip } from '../inspector/file-strip';
export { Dialogs } from './dialogs';
