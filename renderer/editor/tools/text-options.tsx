import { useEffect, useState, type ReactElement } from 'react';
import { FONT_SIZES } from 'ric-core/font/internal';
import type { Item } from '../../model/gallery-item';
import { useApp, useEditing, useGallery, useInstalledFonts } from '../../state/hooks';
import { NumberField, Select, TextInput } from '../../ui/controls';
import { useEditor, useSettings } from '../context';
import { chooseFontFile, chooseInstalledFont, chooseOpenFont, setFont } from './choose-font';
import { finishText, LONGEST_TEXT, resizeText, restyleText, typeText } from './typing';

const SCALES = { 1: 'Small', 2: 'Medium', 3: 'Large', 4: 'Huge' };
const keyOf = (installedName: string): string => `installed ${installedName}`;

/** Every file must be read to tell whether it is a font, so a long gallery is not searched to its end. */
const MOST_SEARCHED = 500;

/** The RIC fonts among the open files on a disk. */
function useOpenFonts(): readonly Item[] {
  const { badges } = useApp().gallery;
  const items = useGallery((gallery) => gallery.items);
  const [fonts, setFonts] = useState<readonly Item[]>([]);
  useEffect(() => {
    let isWanted = true;
    const files = items.slice(0, MOST_SEARCHED).filter(({ kind, onDisk }) => kind === 'ric' && onDisk);
    void badges
      .learn(files, () => isWanted)
      .then(() => isWanted && setFonts(files.filter((file) => badges.of(file)?.includes('font'))));
    return () => void (isWanted = false);
  }, [items, badges]);
  return fonts;
}

export function TextField(): ReactElement {
  const editor = useEditor();
  const text = useEditing(({ draft }) => draft?.history.present.floating?.typing?.text ?? '');
  return (
    <TextInput
      data-focus="text"
      className="grow text-to-add"
      aria-label="Text to add"
      placeholder="Type your text"
      title="Type here, or first click where the text goes"
      // Otherwise the first letters would be taken for shortcuts.
      autoFocus
      maxLength={LONGEST_TEXT}
      value={text}
      onChange={(typed) => typeText(editor, typed)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        event.preventDefault();
        finishText(editor);
      }}
    />
  );
}

/** The Text tool's size and font. */
export function TextFonts(): ReactElement {
  const editor = useEditor();
  const installed = useInstalledFonts() ?? [];
  const font = useSettings((settings) => settings.font);
  const open = useOpenFonts().filter(({ name }) => name !== font?.name);
  const outlineFont = useSettings((settings) => settings.outlineFont);
  const textScale = useSettings((settings) => settings.textScale);
  const textPixels = useSettings((settings) => settings.textPixels);
  const choose = (key: string): void => {
    const chosen = installed.find(({ fullName }) => keyOf(fullName) === key);
    const file = open.find(({ id }) => `open ${id}` === key);
    if (chosen) void chooseInstalledFont(editor, chosen);
    else if (file) void chooseOpenFont(editor, file);
    else if (key === 'file') void chooseFontFile(editor);
    else if (key === 'built-in') setFont(editor);
  };
  return (
    <>
      {outlineFont ? (
        <NumberField
          label="Text size in pixels"
          value={textPixels}
          min={FONT_SIZES.least}
          max={FONT_SIZES.most}
          onChange={(size) => resizeText(editor, size)}
        />
      ) : (
        <Select<string>
          label="Text size"
          value={String(textScale)}
          options={SCALES}
          onChange={(chosen) => restyleText(editor, { textScale: Number(chosen) })}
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
