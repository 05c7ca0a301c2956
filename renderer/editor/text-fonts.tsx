import type { ReactElement } from 'react';
import { parseRic, readFont, unlessRefused } from 'ric-core';
import { FONT_SIZES } from 'ric-core/font/internal';
import { messageOf } from 'ric-core/internal';
import { ipc } from '../ipc';
import { useInstalledFonts } from '../state/installed-fonts';
import { useGallery } from '../state/gallery';
import { notify } from '../state/notices';
import { useTools, type ToolSettings } from '../state/tools';
import { NumberField, Select } from '../ui/controls';
import { readInstalledFont, type InstalledFont } from '../work/installed-fonts';
import { Lettering } from '../work/lettering';
import { resizeText, restyleText } from './text';

const SCALES = { 1: 'Small', 2: 'Medium', 3: 'Large', 4: 'Huge' };
const keyOf = (installedName: string): string => `installed ${installedName}`;

/** The Text tool's size and font. */
export function TextFonts(): ReactElement {
  const installed = useInstalledFonts() ?? [];
  const font = useTools((tools) => tools.font);
  const lettering = useTools((tools) => tools.lettering);
  const textScale = useTools((tools) => tools.textScale);
  const textPixels = useTools((tools) => tools.textPixels);
  const choose = (key: string): void => {
    const chosen = installed.find(({ fullName }) => keyOf(fullName) === key);
    if (chosen) void chooseInstalled(chosen);
    else if (key === 'file') void chooseRicFont();
    else if (key === 'built-in') switchTo({});
  };
  return (
    <>
      {lettering ? (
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
        value={lettering ? keyOf(lettering.name) : font ? 'chosen' : 'built-in'}
        options={{
          'built-in': 'Built-in',
          ...(font && { chosen: font.name }),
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

function switchTo({ font, lettering }: Pick<ToolSettings, 'font' | 'lettering'>): void {
  awaited = undefined;
  useTools.getState().lettering?.stop();
  restyleText({ font, lettering });
}

async function chooseInstalled(font: InstalledFont): Promise<void> {
  awaited = font;
  let lettering: Lettering | undefined;
  try {
    lettering = new Lettering(await readInstalledFont(font));
    // The first letter starts the engine, and shows whether the font can be read.
    await lettering.prepare('A', useTools.getState().textPixels);
    if (awaited === font) return switchTo({ lettering });
  } catch (error) {
    notify(`“${font.fullName}” cannot be read. ${messageOf(error)}`);
  }
  lettering?.stop();
}

async function chooseRicFont(): Promise<void> {
  const chosen = await ipc.chooseRicFont(useGallery.getState().items.find(({ onDisk }) => onDisk)?.id);
  if (!chosen) return;
  if ('problem' in chosen) return notify(`“${chosen.name}” cannot be read. ${chosen.problem}`);
  const font = { name: chosen.name, file: parseRic(chosen.bytes) };
  if (!unlessRefused(() => readFont(font.file)))
    return notify(`“${font.name}” is not a RIC font. File › New Font makes one.`);
  switchTo({ font });
}
