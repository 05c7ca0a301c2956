// `ric-core/brick/internal`: like `ric-core/internal`, for what the window and the command both say of a brick.
export { isSameName } from './files.js';
export { USUAL_STILL_MS, whyNotPlayable } from './play-list.js';
export { planPlaying, type PlayedPicture, type PlayOptions, type PlayPlan } from './play-plan.js';
export { play, type PlayResult } from './play.js';
export { asStored } from '../analyse/flash.js';
export { doEach, type BatchOptions, type BatchResult } from './batch.js';
export {
  describeBrick,
  freeName,
  isBatteryLow,
  LOW_BATTERY,
  planBatch,
  planSending,
  sendPlan,
  type Outgoing,
  type PlannedFile,
  type SendPlan,
} from './plan.js';
export { onlyCopies, putBack, type RescuedFile } from './rescue.js';
export { isPlayerSize } from './player.js';
export { listPlayers, readPlayer, tidyPlayers, type StoredPlayer } from './stored-players.js';
