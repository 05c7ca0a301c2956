import { useEffect, useState, type ReactElement } from 'react';
import { FONT_SIZES } from 'ric-core/font/internal';
import type { Item } from '../../model/gallery-item';
import { useApp, useEditing, useGallery, useInstalledFonts } from '../../state/hooks';
import { NumberField, Select } from '../../ui/controls';
import { useEditor, useSettings } from '../context';
import { chooseFontFile, chooseInstalledFont, chooseOpenFont, setFont } from './choose-font';
import { TEXT_SIZES } from './set-text';
import { finishText, LONGEST_TEXT, resizeText, restyleText, typeText } from './typing';

const SIZE_LABELS = Object.fromEntries(TEXT_SIZES.map(({ scale, label }) => [scale.toFixed(1), label]));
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
    <textarea
      data-focus="text"
      className="grow text-to-add"
      aria-label="Text to add"
      placeholder="Type your text"
      title="Enter starts a new line. Escape or a click elsewhere finishes."
      // Otherwise the first letters would be taken for shortcuts.
      autoFocus
      wrap="off"
      spellCheck={false}
      maxLength={LONGEST_TEXT}
      value={text}
      onChange={({ target }) => typeText(editor, target.value)}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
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
          value={textScale.toFixed(1)}
          options={SIZE_LABELS}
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
