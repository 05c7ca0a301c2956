// The ways to give the Text tool another font.
import { parseRic, readFont, unlessRefused } from 'ric-core';
import { messageOf } from 'ric-core/internal';
import type { Contents, Entry } from '../../ipc';
import { readInstalledFont, type InstalledFont } from '../../model/installed-fonts';
import { OutlineFont } from '../../workers/outline-font';
import type { Editor } from '../context';
import type { ToolSettings } from '../settings';
import { restyleText } from './typing';

/** With neither kind of font, it is the brick's own. */
export function setFont(
  editor: Editor,
  { font, outlineFont }: Pick<ToolSettings, 'font' | 'outlineFont'> = {},
): void {
  editor.settings.state.outlineFont?.stop();
  restyleText(editor, { font, outlineFont, pendingFont: undefined });
}

export async function chooseInstalledFont(editor: Editor, font: InstalledFont): Promise<void> {
  const { settings } = editor;
  settings.put({ pendingFont: font });
  let outlineFont: OutlineFont | undefined;
  try {
    outlineFont = new OutlineFont(editor.startThread, await readInstalledFont(font));
    // The first letter starts the engine, and shows whether the font can be read.
    await outlineFont.prepare('A', settings.state.textPixels);
    if (settings.state.pendingFont === font) return setFont(editor, { outlineFont });
  } catch (error) {
    editor.notices.tell(`“${font.fullName}” cannot be read. ${messageOf(error)}`);
  }
  outlineFont?.stop();
}

export async function chooseOpenFont(editor: Editor, { id, name }: Entry): Promise<void> {
  takeRicFont(editor, { name, ...(await editor.ipc.readFiles([id]))[0]! });
}

export async function chooseFontFile(editor: Editor): Promise<void> {
  const chosen = await editor.ipc.chooseRicFont(editor.gallery.state.items.find(({ onDisk }) => onDisk)?.id);
  if (chosen) takeRicFont(editor, chosen);
}

function takeRicFont(editor: Editor, chosen: { readonly name: string } & Contents): void {
  const { name } = chosen;
  if ('problem' in chosen) return editor.notices.tell(`“${name}” cannot be read. ${chosen.problem}`);
  const file = parseRic(chosen.bytes);
  if (unlessRefused(() => readFont(file))) setFont(editor, { font: { name, file } });
  else editor.notices.tell(`“${name}” is not a RIC font. File › New Font makes one.`);
}
