// All that needs the brick's client, which is loaded only once a brick is wanted.
export { listUsbBricks } from 'ric-core/node';
export { backUp, deleteAll, saveBack } from './stored-pictures';
export { findPlayers, removePlayer } from './players';
export { carryOut, offerToPlay, offerToSend } from './send-and-play';
export { discardRescued, findRescued, putRescuedBack } from './rescued';
export { BrickSession } from './session';
