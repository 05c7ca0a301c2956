// What a draft becomes in a file of either kind, and what that would lose.
import { writeRic } from 'ric-core';
import { listed } from 'ric-core/internal';
import { importsOf, toScript } from 'ric-core/script';
import { encodeLike } from 'ric-core/script/internal';
import type { Content, Draft } from '../../model/draft';
import { fileOf } from './content';

interface BytesToSave {
  readonly bytes: Uint8Array;
  readonly losses: readonly string[];
}

const COMMENT = /\/[/*]/;

export function formatOf({ item }: Draft): 'ric' | 'rs' {
  return item.kind === 'script' ? 'rs' : 'ric';
}

export function bytesToSave({ item, history, saved, savedBytes }: Draft, format: 'ric' | 'rs'): BytesToSave {
  const { content } = history.present;
  const wasScript = item.kind === 'script';
  if (content === saved && wasScript === (format === 'rs')) return { bytes: savedBytes, losses: [] };
  if (format === 'ric')
    return { bytes: writeRic(fileOf(content)), losses: wasScript ? scriptOnly(content) : [] };

  const { text, warnings } =
    content.text === undefined ? toScript(fileOf(content)) : { text: content.text, warnings: [] };
  const { bytes, unspellable } = encodeLike(wasScript ? savedBytes : new Uint8Array(), text);
  const letters = listed(unspellable.slice(0, 8).map((letter) => `“${letter}”`));
  return {
    bytes,
    losses: [
      ...warnings,
      ...(unspellable.length > 0 ? [`The script's encoding may not keep ${letters} as you typed it.`] : []),
    ],
  };
}

/** The images that a script looks for in its own folder. */
export function importsIn({ text = '' }: Content): string[] {
  try {
    return importsOf(text);
  } catch {
    return [];
  }
}

function scriptOnly(content: Content): string[] {
  return [
    ...(COMMENT.test(content.text ?? '') ? ["A RIC file has no place for the script's comments."] : []),
    ...(importsIn(content).length > 0
      ? ['The images that the script imports become part of the file, which no longer follows them.']
      : []),
  ];
}
