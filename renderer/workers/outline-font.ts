import { Bitmap, EMPTY_RECT, reframe, spell, union, type Rect, type Spelling } from 'ric-core';
import type { DrawnGlyph } from 'ric-core/image';
import { asTyped, TaskQueue } from 'ric-core/internal';
import type { NamedBytes } from '../ipc';
import type { ImporterJobs } from './importer.worker';
import { connect, type StartThread, type Thread } from './threads';

/** Drawn with every new letter, since the reader judges a font's strokes by all that it is asked for. */
const USUAL = ' abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
/** Of the em, in most fonts. */
const CAPITAL_HEIGHT = 0.7;

/** Sets text in one outline font. A worker draws each letter once for each size, so most keys need no waiting. */
export class OutlineFont {
  readonly name: string;
  readonly #worker: Thread<ImporterJobs>;
  /** By size and character. Undefined for one that the font lacks. */
  readonly #glyphs = new Map<string, DrawnGlyph | undefined>();
  readonly #queue = new TaskQueue();

  constructor(startThread: StartThread, file: NamedBytes) {
    this.#worker = connect(startThread, 'importer');
    this.name = file.name;
    void this.#queue.take(() => this.#worker.jobs.hold(file));
  }

  stop(): void {
    this.#worker.stop();
  }

  isPrepared(text: string, size: number): boolean {
    return this.#undrawn(text, size).length === 0;
  }

  prepare(text: string, size: number): Promise<void> {
    return this.#queue.take(async () => {
      if (this.isPrepared(text, size)) return;
      const points = Array.from(new Set([...USUAL, ...this.#undrawn(text, size)]), (each) =>
        each.codePointAt(0)!,
      );
      const drawn = await this.#worker.jobs.drawGlyphs(size, points);
      for (const point of points)
        this.#glyphs.set(keyOf(String.fromCodePoint(point), size), drawn.get(point));
    });
  }

  /** The prepared text, with its baseline at y = 0. */
  draw(text: string, size: number): Bitmap {
    let pen = 0;
    const inks = [...asTyped(text)]
      .flatMap((character) => [...this.#drawnAs(character, size)])
      .map((character) => {
        const { ink, advance } = this.#glyphs.get(keyOf(character, size))!;
        return new Bitmap({ ...ink, left: ink.left + (pen += advance) - advance }, ink.bits);
      });
    const line = new Bitmap(
      inks.reduce<Rect>(union, { ...EMPTY_RECT, width: pen, height: capitalHeight(size) }),
    );
    // Letters may reach over one another, so their white must not cover anything.
    for (const ink of inks) reframe(ink, line).bits.forEach((byte, at) => (line.bits[at]! |= byte));
    return line;
  }

  lacking(text: string, size: number): Spelling['lacking'] {
    return [...new Set(asTyped(text))].flatMap((character) => {
      const instead = this.#drawnAs(character, size);
      return instead !== character && this.isPrepared(character, size) ? { character, instead } : [];
    });
  }

  #drawnAs(character: string, size: number): string {
    const has = (each: string): boolean => this.#glyphs.get(keyOf(each, size)) !== undefined;
    return has(character) ? character : [...unaccented(character)].filter(has).join('');
  }

  #undrawn(text: string, size: number): string[] {
    const needed = new Set(asTyped(text) + unaccented(text));
    needed.delete('\n');
    return [...needed].filter((character) => !this.#glyphs.has(keyOf(character, size)));
  }
}

export function capitalHeight(size: number): number {
  return Math.round(size * CAPITAL_HEIGHT);
}

function keyOf(character: string, size: number): string {
  return `${size} ${character}`;
}

/** As the built-in font, which has only ASCII, would write it. */
function unaccented(text: string): string {
  return spell(text).codes;
}
