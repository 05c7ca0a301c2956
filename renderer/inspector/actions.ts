import { ARGUMENT_COUNT } from 'ric-core';
import { numberedStems } from 'ric-core/convert/internal';
import { messageOf, stemApartFrom, stemOf } from 'ric-core/internal';
import { callFor, type Inputs } from '../model/call-inputs';
import type { Opened } from '../model/shown';
import type { App } from '../state/commands';
import { saveFile, saveInFolder } from '../state/saving';

export function showRecord({ inspector, controls }: App, record: number): void {
  inspector.showSection('records');
  controls.selectRecord(record);
}

/** Draws the first `count` of `total` records, and selects the last of them unless all are drawn. */
export function scrubRecords({ controls }: App, count: number, total: number): void {
  controls.drawUpTo(count < total ? count : undefined);
  controls.selectRecord(count > 0 && count < total ? count - 1 : undefined);
}

export function showFrame({ controls }: App, opened: Opened, frame: number): void {
  controls.stopPlaying();
  controls.setParameter(opened, 0, frame);
}

/** Another parameter that is playing goes on. */
export function setParameterByHand({ controls }: App, opened: Opened, index: number, value: number): void {
  if (controls.state.playing === index) controls.stopPlaying();
  controls.setParameter(opened, index, value);
}

/** Without `changes`, the file gets its first inputs back. */
export function stopAndChangeInputs({ controls }: App, opened: Opened, changes?: Partial<Inputs>): void {
  controls.stopPlaying();
  controls.changeInputs(opened, changes);
}

export function appendToText({ controls }: App, opened: Opened, character: string): void {
  const text = (controls.inputsOf(opened).text + character).slice(0, ARGUMENT_COUNT);
  controls.changeInputs(opened, { text });
}

export function wrapText({ controls, preferences }: App, opened: Opened, wrap: boolean): void {
  controls.changeInputs(opened, { wrap });
  // Only the screen has an edge to wrap at.
  if (wrap) preferences.choose({ view: 'screen' });
}

/** Saves what the present inputs draw as one picture, or an animation as a file for each frame. */
export async function saveForNxtG(app: App, opened: Opened): Promise<void> {
  const { item, bytes, file, facts } = opened;
  const call = callFor(file, facts, app.controls.inputsOf(opened));
  try {
    const files = await app.converter.jobs.filesForNxtG(bytes, call, facts.frameTimes?.length);
    if (facts.frameTimes) {
      const stems = numberedStems(item.name, files.length);
      await saveInFolder(app, item.id, () => files.map((each, at) => ({ stem: stems[at]!, bytes: each })));
    } else {
      const stem = stemApartFrom([item.name], stemOf(item.name), 'ric');
      await saveFile(app, { stem, format: 'ric', bytes: files[0]!, source: item.id });
    }
  } catch (error) {
    app.notices.tell(`“${item.name}” was not saved for NXT-G. ${messageOf(error)}`);
  }
}
