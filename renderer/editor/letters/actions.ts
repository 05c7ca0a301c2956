// What the grid of letters does.
import { addLetter, removeLetter, resizeLetter } from 'ric-core/edit/internal';
import { asTyped } from 'ric-core/internal';
import type { Editor } from '../context';

export function widenLetter(editor: Editor, by: 1 | -1): void {
  editor.runner.editDocument('font', (font, code) => {
    const { width } = font.letters.find((letter) => letter.code === code)!.bitmap;
    return [resizeLetter(font, code, width + by)];
  });
}

/** Goes to the first of them. One that the font has already stays as it is. */
export function addLetters(editor: Editor, typed: string): boolean {
  const characters = [...asTyped(typed)];
  return editor.runner.editDocument('font', (before) => {
    const font = characters.reduce(
      (last, wanted) =>
        last.letters.some(({ character }) => character === wanted) ? last : addLetter(last, wanted),
      before,
    );
    return [font, font.letters.find(({ character }) => character === characters[0])?.code];
  });
}

export function removeCurrentLetter(editor: Editor): void {
  editor.runner.editDocument('font', (font, code) => [removeLetter(font, code)]);
}
