import { useState } from 'react';
import type { ImageToImport } from '../ipc';
import { readInstalledFont } from '../model/installed-fonts';
import { useInstalledFonts } from '../state/hooks';
import { resultOf, useLatest } from './use-importer';

/** Plain ones that read well when small, for Windows, macOS and Linux. */
const FIRST_CHOICES = ['Verdana', 'Arial', 'DejaVu Sans', 'Liberation Sans', 'Noto Sans Regular'];

interface FontSource {
  readonly names: readonly string[];
  readonly name: string;
  readonly choose: (name: string) => void;
  /** Undefined while it is being read. */
  readonly file?: ImageToImport;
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

  const choice = { names, name, choose };
  if (name === given?.name) return { ...choice, file: given };
  if (installed?.length === 0) return { ...choice, problem: 'No installed fonts were found. Choose a file.' };
  if (!answer || answer.request !== font) return choice;
  return 'problem' in answer ? { ...choice, problem: answer.problem } : { ...choice, file: resultOf(answer) };
}
