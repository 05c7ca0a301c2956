/** Both count from 1. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

const NEWLINE = 10;

/** Finds each place from the one before, so that a text with many mistakes is still read only once. */
export class TextPositions {
  #line = 1;
  #lineStart = 0;
  #reached = 0;

  constructor(private readonly text: string) {}

  at(offset: number): TextPosition {
    while (offset < this.#lineStart) {
      this.#reached = this.#lineStart - 1;
      this.#lineStart = this.#reached === 0 ? 0 : this.text.lastIndexOf('\n', this.#reached - 1) + 1;
      this.#line--;
    }
    while (this.#reached < offset) {
      if (this.text.charCodeAt(this.#reached++) !== NEWLINE) continue;
      this.#lineStart = this.#reached;
      this.#line++;
    }
    return { line: this.#line, column: offset - this.#lineStart + 1 };
  }
}
