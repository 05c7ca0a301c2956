import { useState } from 'react';
import type { ImageToImport } from '../ipc';
import { readInstalledFont } from '../model/installed-fonts';
import { useInstalledFonts } from '../state/hooks';
import { resultOf, useLatest } from './use-importer';

/** Plain ones that read well when small, for Windows, macOS and Linux. */
const FIRST_CHOICES = ['Verdana', 'Arial', 'DejaVu Sans', 'Liberation Sans', 'Noto Sans Regular'];

/** The system lists each named weight of a variable font, and gives the same file for all. Longer names come first. */
const NAMED_WEIGHTS = [
  [/(extra|ultra)\W?light/i, 200],
  [/(semi|demi)\W?light/i, 350],
  [/(semi|demi)\W?bold/i, 600],
  [/(extra|ultra)\W?bold/i, 800],
  [/thin|hairline/i, 100],
  [/light/i, 300],
  [/medium/i, 500],
  [/bold/i, 700],
  [/black|heavy/i, 900],
] as const;

interface FontSource {
  readonly names: readonly string[];
  readonly name: string;
  readonly choose: (name: string) => void;
  /** Undefined while it is being read. */
  readonly file?: ImageToImport;
  /** The weight that an installed font's name states. */
  readonly weight?: number;
  readonly problem?: string;
}

/** What a new font is made from: the given file, or one of the installed fonts. */
export function useFontSource(given: ImageToImport | undefined): FontSource {
  const installed = useInstalledFonts();
  const names = [...(given ? [given.name] : []), ...(installed ?? []).map(({ fullName }) => fullName)];
  const [chosen, choose] = useState(given?.name);
  const name = chosen ?? FIRST_CHOICES.find((each) => names.includes(each)) ?? names[0] ?? '';
  const font = installed?.find(({ fullName }) => fullName === name);
  const answer = useLatest(font, readInstalledFont);

  const style = font?.postscriptName.replace(/^[^-_]*/, '') ?? '';
  const choice = { names, name, choose, weight: NAMED_WEIGHTS.find(([words]) => words.test(style))?.[1] };
  if (name === given?.name) return { ...choice, file: given };
  if (installed?.length === 0) return { ...choice, problem: 'No installed fonts were found. Choose a file.' };
  if (!answer || answer.request !== font) return choice;
  return 'problem' in answer ? { ...choice, problem: answer.problem } : { ...choice, file: resultOf(answer) };
}
