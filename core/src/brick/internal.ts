// `ric-core/brick/internal`: like `ric-core/internal`, for what the window and the command both say of a brick.
export { isSameName } from './files.js';
export { describeBrick, planSending, type Outgoing, type PlannedFile } from './plan.js';
export { USUAL_STILL_MS, whyNotPlayable } from './play-list.js';
export { planPlaying, type PlayedPicture, type PlayOptions, type PlayPlan } from './play-plan.js';
export { play, type PlayResult } from './play.js';
