import { useEffect, useState, type ReactElement } from 'react';
import { parseRic, readFont, unlessRefused } from 'ric-core';
import { FONT_SIZES } from 'ric-core/font/internal';
import { messageOf } from 'ric-core/internal';
import { ipc, type Contents } from '../../ipc';
import { fileBadges } from '../../state/fact-cache';
import { useGallery, type Item } from '../../state/gallery';
import { useInstalledFonts } from '../../state/installed-fonts';
import { notify } from '../../state/notices';
import { useTools, type ToolSettings } from './settings';
import { NumberField, Select } from '../../ui/controls';
import { readInstalledFont, type InstalledFont } from '../../model/installed-fonts';
import { OutlineFont } from '../../workers/outline-font';
import { resizeText, restyleText } from './typing';

const SCALES = { 1: 'Small', 2: 'Medium', 3: 'Large', 4: 'Huge' };
const keyOf = (installedName: string): string => `installed ${installedName}`;

/** Every file must be read to tell whether it is a font, so a long gallery is not searched to its end. */
const MOST_SEARCHED = 500;

/** The RIC fonts among the open files on a disk. */
function useOpenFonts(): readonly Item[] {
  const items = useGallery((gallery) => gallery.items);
  const [fonts, setFonts] = useState<readonly Item[]>([]);
  useEffect(() => {
    let isWanted = true;
    const files = items.slice(0, MOST_SEARCHED).filter(({ kind, onDisk }) => kind === 'ric' && onDisk);
    void fileBadges
      .learn(files, () => isWanted)
      .then(() => isWanted && setFonts(files.filter((file) => fileBadges.of(file)?.includes('font'))));
    return () => void (isWanted = false);
  }, [items]);
  return fonts;
}

/** The Text tool's size and font. */
export function TextFonts(): ReactElement {
  const installed = useInstalledFonts() ?? [];
  const font = useTools((tools) => tools.font);
  const open = useOpenFonts().filter(({ name }) => name !== font?.name);
  const outlineFont = useTools((tools) => tools.outlineFont);
  const textScale = useTools((tools) => tools.textScale);
  const textPixels = useTools((tools) => tools.textPixels);
  const choose = (key: string): void => {
    const chosen = installed.find(({ fullName }) => keyOf(fullName) === key);
    const file = open.find(({ id }) => `open ${id}` === key);
    if (chosen) void chooseInstalled(chosen);
    else if (file) void ipc.readFiles([file.id]).then(([contents]) => takeRicFont({ ...file, ...contents! }));
    else if (key === 'file') void chooseRicFont();
    else if (key === 'built-in') switchTo({});
  };
  return (
    <>
      {outlineFont ? (
        <NumberField
          label="Text size in pixels"
          value={textPixels}
          min={FONT_SIZES.least}
          max={FONT_SIZES.most}
          onChange={resizeText}
        />
      ) : (
        <Select<string>
          label="Text size"
          value={String(textScale)}
          options={SCALES}
          onChange={(chosen) => restyleText({ textScale: Number(chosen) })}
        />
      )}
      <Select<string>
        label="Font"
        value={outlineFont ? keyOf(outlineFont.name) : font ? 'chosen' : 'built-in'}
        options={{
          'built-in': 'Built-in',
          ...(font && { chosen: font.name }),
          ...Object.fromEntries(open.map(({ id, name }) => [`open ${id}`, name])),
          file: 'From a RIC font…',
          ...Object.fromEntries(installed.map(({ fullName }) => [keyOf(fullName), fullName])),
        }}
        onChange={choose}
      />
    </>
  );
}

/** The installed font that is being read. A later choice overtakes it. */
let awaited: InstalledFont | undefined;

function switchTo({ font, outlineFont }: Pick<ToolSettings, 'font' | 'outlineFont'>): void {
  awaited = undefined;
  useTools.getState().outlineFont?.stop();
  restyleText({ font, outlineFont });
}

async function chooseInstalled(font: InstalledFont): Promise<void> {
  awaited = font;
  let outlineFont: OutlineFont | undefined;
  try {
    outlineFont = new OutlineFont(await readInstalledFont(font));
    // The first letter starts the engine, and shows whether the font can be read.
    await outlineFont.prepare('A', useTools.getState().textPixels);
    if (awaited === font) return switchTo({ outlineFont });
  } catch (error) {
    notify(`“${font.fullName}” cannot be read. ${messageOf(error)}`);
  }
  outlineFont?.stop();
}

async function chooseRicFont(): Promise<void> {
  const chosen = await ipc.chooseRicFont(useGallery.getState().items.find(({ onDisk }) => onDisk)?.id);
  if (chosen) takeRicFont(chosen);
}

function takeRicFont(chosen: { readonly name: string } & Contents): void {
  if ('problem' in chosen) return notify(`“${chosen.name}” cannot be read. ${chosen.problem}`);
  const font = { name: chosen.name, file: parseRic(chosen.bytes) };
  if (!unlessRefused(() => readFont(font.file)))
    return notify(`“${font.name}” is not a RIC font. File › New Font makes one.`);
  switchTo({ font });
}
