import './import.css';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import {
  ARGUMENT_COUNT,
  drawText,
  guessFormat,
  hasInk,
  parseRic,
  readFont,
  spell,
  textOrigin,
  type RicFile,
} from 'ric-core';
import type { Cell } from 'ric-core/convert/internal';
import { parseCharacters, type FontWeight } from 'ric-core/font';
import { FONT_SIZES } from 'ric-core/font/internal';
import { describeLacking, isPictureGuess, plural, stemApartFrom, stemOf } from 'ric-core/internal';
import type { ImageToImport } from '../ipc';
import { useApp } from '../state/hooks';
import { saveFile, warningsFor } from '../state/saving';
import { NumberRow, SelectRow, TextInput } from '../ui/controls';
import { FittedBitmap } from '../widgets/fitted-bitmap';
import { DialogButtons, Modal } from '../widgets/modal';
import { ALPHABETS } from './alphabets';
import { useFontSource } from './use-font-source';
import { resultOf, useImporter, useLatest } from './use-importer';
import { useWhenReady } from './use-when-ready';

const SPACINGS = { own: 'As in the file', proportional: 'Proportional', fixed: 'Fixed' } as const;

const optionsOf = (names: readonly string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, name]));

const WEIGHTS: Record<number, string> = {
  100: 'Thin',
  200: 'Extra light',
  300: 'Light',
  400: 'Regular',
  500: 'Medium',
  600: 'Semibold',
  700: 'Bold',
  800: 'Extra bold',
  900: 'Black',
};

/** The named weights that the font has, its two ends, and the present one. */
function weightOptions({ value, least, most }: FontWeight): Record<string, string> {
  const named = Object.keys(WEIGHTS)
    .map(Number)
    .filter((each) => each >= least && each <= most);
  return Object.fromEntries(
    [...named, least, most, value].map((each) => [each, WEIGHTS[each] ?? String(each)]),
  );
}

interface Choices {
  /** Without one, the font's own. */
  readonly size?: number;
  /** For a variable font. Without one, that of its name, or Regular. */
  readonly weight?: number;
  readonly characters: string;
  readonly spacing: keyof typeof SPACINGS;
  /** The size of a sheet's cells. Without one, it is guessed from the image. */
  readonly cell?: Cell;
}

const USUAL_CELL: Cell = { width: 8, height: 8 };
const USUAL_SAMPLE = 'The quick brown fox jumps over 13 lazy dogs!';

/** The font's own letters, where the usual sample would not show them. */
function sampleFor(font: RicFile): string {
  const characters = readFont(font)!.glyphs.flatMap(({ character, bitmap }) =>
    hasInk(bitmap) ? character : [],
  );
  const special = characters.filter((character) => character > '~');
  if (spell(USUAL_SAMPLE, font).lacking.length > 0) return characters.join('');
  return special.length > 0 ? `${special.join('')} ${USUAL_SAMPLE}`.slice(0, ARGUMENT_COUNT) : USUAL_SAMPLE;
}

export function FontDialog({ given }: { readonly given?: ImageToImport }): ReactElement {
  const app = useApp();
  const { closeFont } = app.dialogs;
  const source = useFontSource(given);
  const { file } = source;
  const worker = useImporter();
  const [choices, setChoices] = useState<Choices>({ characters: '32-126', spacing: 'own' });
  const [typed, setTyped] = useState<string>();
  const choose = (changes: Partial<Choices>): void => setChoices({ ...choices, ...changes });
  const isSheet = file !== undefined && isPictureGuess(guessFormat(file.bytes));
  const alphabet = Object.keys(ALPHABETS).find((name) => ALPHABETS[name] === choices.characters);

  const seen = useLatest(worker && isSheet ? file : undefined, (sheet) => worker!.jobs.glyphCellOf(sheet));
  const cell = choices.cell ?? resultOf(seen) ?? USUAL_CELL;
  const weight = choices.weight ?? source.weight;
  const canStart = worker !== undefined && (!isSheet || seen !== undefined);
  const request = useMemo(
    () => (canStart && file ? { ...choices, weight, cell, file } : undefined),
    [canStart, file, choices, weight, cell],
  );
  const held = useRef<ImageToImport>(undefined);
  const answer = useLatest(request, async ({ file: wanted, characters, spacing, ...sizes }) => {
    if (held.current !== wanted) await worker!.jobs.hold((held.current = wanted));
    return worker!.jobs.makeFont({
      ...sizes,
      codes: parseCharacters(characters),
      spacing: spacing === 'own' ? undefined : spacing,
    });
  });
  const problem = source.problem ?? (answer && 'problem' in answer ? answer.problem : undefined);
  const made = problem ? undefined : resultOf(answer);
  const weights = made?.weight;
  const hasOneSize = isSheet || (file !== undefined && guessFormat(file.bytes) === 'text');
  const font = useMemo(() => made && parseRic(made.bytes), [made]);
  const lineHeight = useMemo(() => font && readFont(font)!.height, [font]);
  const text = useMemo(() => typed ?? (font ? sampleFor(font) : USUAL_SAMPLE), [typed, font]);
  const screen = useMemo(
    () =>
      font &&
      drawText(spell(text, font).codes.slice(0, ARGUMENT_COUNT), {
        font,
        wrap: true,
        ...textOrigin(0, lineHeight!),
      }),
    [font, lineHeight, text],
  );
  const [unwritten] = font && typed ? spell(typed, font).lacking : [];
  const lacking = unwritten ? [`${describeLacking(unwritten)} Try another alphabet.`] : [];

  const isAnswered = answer !== undefined && answer.request === request;
  const isReady = made !== undefined && isAnswered;
  const save = async (): Promise<void> => {
    if (!isReady || !file) return;
    const name = file === given ? stemOf(file.name) : file.name.replace(/[^\p{L}\d]/gu, '');
    const stem = stemApartFrom([file.name], name + (made.size ?? ''), 'ric');
    if (await saveFile(app, { stem, format: 'ric', bytes: made.bytes, source: file.source, thenOpen: true }))
      closeFont();
  };
  const submit = useWhenReady(isAnswered, () => void save());

  const fromFile = (
    <button type="button" onClick={() => void app.ipc.chooseFontFile()}>
      From a File…
    </button>
  );
  return (
    <Modal title="New font" size="wide" onClose={closeFont} onSubmit={submit}>
      <div className="import" aria-busy={!isReady}>
        <div className="form">
          <SelectRow
            label="Font"
            value={source.name}
            options={optionsOf(source.names)}
            onChange={(name) => {
              source.choose(name);
              choose({ weight: undefined });
            }}
          />
          {!hasOneSize && (
            <NumberRow
              label="Size in pixels"
              value={choices.size ?? made?.size ?? FONT_SIZES.usual}
              min={FONT_SIZES.least}
              max={FONT_SIZES.most}
              onChange={(size) => choose({ size })}
            />
          )}
          {weights && (
            <SelectRow
              label="Weight"
              value={String(choices.weight ?? weights.value)}
              options={weightOptions(weights)}
              onChange={(value) => choose({ weight: Number(value) })}
            />
          )}
          {isSheet &&
            (['width', 'height'] as const).map((side) => (
              <NumberRow
                key={side}
                label={`Cell ${side}`}
                value={cell[side]}
                min={1}
                max={256}
                onChange={(value) => choose({ cell: { ...cell, [side]: value } })}
              />
            ))}
          <SelectRow
            label="Alphabet"
            value={alphabet ?? 'own'}
            options={{ ...optionsOf(Object.keys(ALPHABETS)), ...(!alphabet && { own: 'Your own' }) }}
            onChange={(name) => choose({ characters: ALPHABETS[name] ?? choices.characters })}
          />
          <label>
            <span>Characters</span>
            <TextInput
              title="Type the ones you need, such as äöü€, or ranges, such as A-Z,0-9"
              value={choices.characters}
              onChange={(characters) => choose({ characters })}
            />
          </label>
          <SelectRow
            label="Width"
            value={choices.spacing}
            options={SPACINGS}
            onChange={(spacing) => choose({ spacing })}
          />
          <label>
            <span>Try it</span>
            <TextInput
              data-initial-focus
              onFocus={({ target }) => target.select()}
              maxLength={ARGUMENT_COUNT}
              value={text}
              onChange={(sample) => setTyped(sample.slice(0, ARGUMENT_COUNT))}
            />
          </label>
        </div>
        <div className="import-view centred" role="img" aria-label="Preview">
          {screen && <FittedBitmap bitmap={screen} width={300} height={192} />}
          {!answer && !problem && <p className="muted">Drawing the glyphs…</p>}
        </div>
        <p className={made ? 'import-warnings muted' : 'import-warnings problem-text'} role="status">
          {made &&
            `Lines ${lineHeight} high · ${plural(made.bytes.length, 'byte')}. Fonts need the enhanced firmware. `}
          {made && (
            <span className="warning-text">
              {[...lacking, ...made.warnings, ...warningsFor(made.bytes)].join(' ')}
            </span>
          )}
          {problem}
        </p>
      </div>
      <DialogButtons before={fromFile} isApart>
        <button className="primary" aria-disabled={!isReady}>
          Save…
        </button>
      </DialogButtons>
    </Modal>
  );
}
