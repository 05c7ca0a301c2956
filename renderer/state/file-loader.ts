import { describeKind, parseRic } from 'ric-core';
import { areEqual, isPictureGuess, KIND_NAMES, messageOf } from 'ric-core/internal';
import type { Contents, Entry } from '../ipc';
import type { Item } from '../model/gallery-item';
import type { Opened } from '../model/shown';
import type { Readable } from '../workers/converter';
import { scenesOnPage } from '../workers/scenes';
import type { Basics } from './basics';
import type { Display } from './display';

/** Reads the selected file, and hands it to the display. */
export class FileLoader {
  #wanted: Item | undefined;
  #mayPlay = false;
  #isInSight = true;
  #offered: { id: number; contents: Contents } | undefined;

  constructor(private readonly needs: Basics & { readonly display: Display }) {}

  /** Spares the round trip for a file whose contents came with the news that it was opened. */
  offer(id: number, contents: Contents): void {
    // Nothing is loaded while there is a draft, and by its end the file may have been saved again.
    this.#offered = this.needs.editing.draft ? undefined : { id, contents };
  }

  /** A file that has only changed on disk keeps its selected record, its pause, and its picture until the next is ready. */
  show(item: Item | undefined, isOtherFile: boolean, mayPlay = isOtherFile): void {
    const { display, controls } = this.needs;
    this.#wanted = item;
    this.#mayPlay = mayPlay || (this.#mayPlay && display.state.isLoading);
    if (isOtherFile) {
      display.stopDrawing();
      controls.resetForNextFile();
      if (item && this.#showReadAhead(item)) return;
    }
    display.waitFor(item);
    if (item) void this.#load(item);
  }

  /** Nothing plays by itself behind the contact sheet. */
  noteInSight(isInSight: boolean): void {
    const { controls, display, editing } = this.needs;
    this.#isInSight = this.#mayPlay = isInSight;
    if (!isInSight && controls.state.playsByItself) controls.stopPlaying();
    else if (display.picture && !display.state.isLoading && !editing.draft)
      this.#startPlaying(display.picture);
  }

  /** The contents of files of the gallery, with any edits that are not saved yet. */
  async readWithEdits(entries: readonly Entry[]): Promise<Readable[]> {
    const contents = await this.needs.ipc.readFiles(entries.map(({ id }) => id));
    const { draft, editor } = this.needs.editing.state;
    return entries.map(({ id }, index) =>
      id === draft?.item.id ? { bytes: editor!.editedBytes(), isRic: true } : contents[index]!,
    );
  }

  /** While there is a draft, the editor says what is shown. */
  #isWanted(item: Item): boolean {
    return this.#wanted === item && !this.needs.editing.draft;
  }

  /** Returns false unless the file is at hand, and is a picture that is quick to draw. */
  #showReadAhead(item: Item): boolean {
    const bytes = this.needs.readAhead.bytesOf(item);
    if (!bytes) return false;
    try {
      const file = parseRic(bytes);
      const drawer = scenesOnPage(bytes, file);
      if (!drawer || file.ops.length === 0 || drawer.facts().nature.kind === 'not-ric') return false;
      const opened = { item, bytes, file, facts: drawer.facts() };
      this.needs.display.drawAtOnce(opened, drawer);
      this.#startPlaying(opened);
    } catch {
      // `#load` meets the same fault, and says what it is.
      return false;
    }
    void this.#compareWithDisk(item, bytes);
    return true;
  }

  /** Not every drive reports its changes, so the file that the user stops at is read once more. */
  async #compareWithDisk(item: Item, bytes: Uint8Array): Promise<void> {
    await this.needs.stepping.until(({ isFast }) => !isFast);
    if (!this.#isWanted(item)) return;
    const now = await this.#read(item);
    if ('bytes' in now && areEqual(now.bytes, bytes)) return;
    this.needs.readAhead.forget(item);
    if (this.#isWanted(item)) await this.#load(item);
  }

  async #load(item: Item): Promise<void> {
    const { converter, display } = this.needs;
    const title = 'Cannot show this file';
    try {
      const contents = await converter.asRic(item, await this.#read(item));
      if (!this.#isWanted(item)) return;
      if ('problem' in contents) return display.showFailure({ item, title, ...contents });

      const { bytes } = contents;
      const file = parseRic(bytes);
      const scenes = display.open(bytes, file);
      const facts = await scenes.facts();
      if (!this.#isWanted(item)) return;
      const { nature } = facts;
      if (nature.kind !== 'not-ric' && file.ops.length > 0) {
        display.draw({ item, bytes, file, facts }, scenes);
        return this.#startPlaying({ item, bytes, file, facts });
      }
      const problem = nature.kind === 'not-ric' ? describeKind(nature) : file.diagnostics[0]!.message;
      const isImage = nature.guess && isPictureGuess(nature.guess);
      display.showFailure({ item, title: KIND_NAMES[nature.kind], problem, bytes, isImage });
    } catch (error) {
      if (this.#isWanted(item)) display.showFailure({ item, title, problem: messageOf(error) });
    }
  }

  /** An animation plays when it is shown. If it was playing as it changed on disk, it goes on with its new frames. */
  #startPlaying(opened: Opened): void {
    const { controls, prefersReducedMotion } = this.needs;
    const { playing, playsByItself } = controls.state;
    if (!opened.facts.frameTimes) return void (playsByItself && controls.stopPlaying());
    if (playing === 0) controls.playAnimation(opened, playsByItself);
    else if (this.#mayPlay && this.#isInSight && playing === undefined && !prefersReducedMotion())
      controls.playAnimation(opened, true);
    this.#mayPlay = false;
  }

  async #read({ id }: Item): Promise<Contents> {
    const ready = this.#offered?.id === id ? this.#offered.contents : undefined;
    this.#offered = undefined;
    return ready ?? (await this.needs.ipc.readFiles([id]))[0]!;
  }
}
