// `ric-core/convert/internal`: like `ric-core/internal`, for the steps of an import.
export { fitsEveryBrick, numberedStems, USUAL_FRAME_MS } from './animation.js';
export { wholeOf } from './framing.js';
export { PIXELS_FOR_FRAMES } from './import-file.js';
export { checkFrameCount, everyNth, stepToFit } from './make-ric.js';
export { framesOfAnimation } from './animation-frames.js';
