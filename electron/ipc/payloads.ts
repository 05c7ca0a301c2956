import { isAbsolute } from 'node:path';
import { FORMATS, type Format } from 'ric-core';
import * as v from 'valibot';
import { COMMAND_NAMES, CONTEXT_MENUS, isMainCommand, type ContextMenuName } from './commands';
import type { AllRequests } from './contract';
import { preferencesSchema } from './preferences';

const MOST_IDS = 5000;

const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const source = v.optional(index);
const commands = v.array(v.picklist(COMMAND_NAMES));
const ids = v.pipe(v.array(index), v.maxLength(MOST_IDS));
const name = v.pipe(v.string(), v.maxLength(1024));
const bytes = v.custom<Uint8Array>((value) => value instanceof Uint8Array);
const namedBytes = v.array(v.object({ name, bytes }));
const format = v.picklist(Object.keys(FORMATS) as Format[]);
const exportedFile = v.object({ stem: name, format, bytes });

/** What each request must look like before its handler sees it. */
export const PAYLOADS: {
  [Name in keyof AllRequests]: v.GenericSchema<unknown, Parameters<AllRequests[Name]>[0]>;
} = {
  start: v.undefined(),
  offerCommands: v.object({ applicable: commands, ticked: commands }),
  runCommand: v.picklist(COMMAND_NAMES.filter(isMainCommand)),
  openRecent: index,
  openBytes: v.object({ title: name, files: namedBytes }),
  openDropped: v.object({ paths: v.array(v.pipe(v.string(), v.check(isAbsolute))), files: namedBytes }),
  importListed: index,
  chooseFontFile: v.undefined(),
  findSiblings: v.undefined(),
  cancelSearch: v.undefined(),
  readFiles: ids,
  statFiles: ids,
  readImport: v.object({ id: index, name }),
  showContextMenu: v.picklist(Object.keys(CONTEXT_MENUS) as ContextMenuName[]),
  revealFile: index,
  copyPath: index,
  startDrag: v.object({
    files: v.array(
      v.object({ id: index, made: v.optional(v.object({ format: v.picklist(['png', 'ric']), bytes })) }),
    ),
    icon: bytes,
  }),
  noteSelected: index,
  renameFile: v.object({ id: index, name }),
  trashFile: index,
  saveOver: v.object({ id: index, bytes, expected: v.optional(bytes) }),
  fileHolds: v.object({ id: index, bytes }),
  openSaved: index,
  listNew: v.object({ name, bytes }),
  unlistNew: index,
  chooseRicFont: source,
  noteEditing: source,
  dropUnsaved: v.undefined(),
  answerLeave: v.boolean(),
  keepUnsaved: v.object({ id: source, name, bytes, text: v.optional(v.string()), original: bytes }),
  findUnsaved: v.undefined(),
  discardUnsaved: v.undefined(),
  restoreUnsaved: v.undefined(),
  findUsbBricks: v.undefined(),
  connectBrick: v.object({
    port: v.optional(v.pipe(name, v.regex(/^(COM\d+|\/dev\/.+)$/i))),
    address: v.optional(name),
  }),
  disconnectBrick: v.undefined(),
  openBrick: v.undefined(),
  closeBrick: v.undefined(),
  planSending: v.object({
    address: name,
    files: v.array(
      v.object({ name, bytes, onClash: v.optional(v.picklist(['replace', 'keep-both', 'skip'])) }),
    ),
  }),
  planPlaying: v.object({
    address: name,
    files: v.pipe(v.array(v.object({ id: index, name, bytes })), v.nonEmpty()),
    stillMs: v.optional(index),
    keepBoth: v.optional(v.boolean()),
  }),
  carryOutPlan: index,
  cancelBrickWork: v.undefined(),
  findUsersProgram: name,
  deleteFromBrick: v.object({ ids: v.pipe(ids, v.nonEmpty()), stops: v.optional(name) }),
  findPlayers: name,
  removePlayer: v.object({ address: name, name, stops: v.optional(name) }),
  saveToBrick: v.object({ id: index, bytes, expected: v.optional(bytes), stops: v.optional(name) }),
  backUpBrick: name,
  findRescued: name,
  putRescuedBack: v.object({ address: name, stops: v.optional(name) }),
  discardRescued: name,
  showOnBrick: v.optional(bytes),
  captureBrick: v.undefined(),
  print: v.undefined(),
  savePdf: v.object({ stem: name, source }),
  savePreferences: preferencesSchema,
  chooseSavePlace: v.object({ stem: name, formats: v.pipe(v.array(format), v.nonEmpty()), source }),
  chooseExportFolder: source,
  writeExports: v.array(exportedFile),
};
