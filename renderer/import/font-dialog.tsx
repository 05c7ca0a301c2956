import './import.css';
import { useMemo, useState, type ReactElement } from 'react';
import { ARGUMENT_COUNT, drawText, guessFormat, parseRic, readFont, textOrigin } from 'ric-core';
import { parseCharacters } from 'ric-core/font';
import { FONT_SIZES } from 'ric-core/font/internal';
import { isPictureGuess, plural, stemApartFrom, stemOf } from 'ric-core/internal';
import type { ImageToImport } from '../ipc';
import { usePalette } from '../state/preferences';
import { saveFile, warningsFor } from '../state/saving';
import { closeFont } from '../state/session';
import { NumberField, Select } from '../ui/controls';
import { Form, Modal } from '../ui/modal';
import { FittedBitmap } from '../ui/pixels';
import { resultOf, useImporter, useLatest } from './use-importer';
import { useWhenReady } from './use-when-ready';

const SPACINGS = { own: 'As in the file', proportional: 'Proportional', fixed: 'Fixed' } as const;

interface Choices {
  readonly size: number;
  readonly characters: string;
  readonly spacing: keyof typeof SPACINGS;
  readonly width: number;
  readonly height: number;
}

export function FontDialog({ file }: { readonly file: ImageToImport }): ReactElement {
  const worker = useImporter();
  const [choices, setChoices] = useState<Choices>({
    size: FONT_SIZES.usual,
    characters: '32-126',
    spacing: 'own',
    width: 8,
    height: 8,
  });
  const [text, setText] = useState('The quick brown fox jumps over 13 lazy dogs!');
  const choose = (changes: Partial<Choices>): void => setChoices({ ...choices, ...changes });
  const isSheet = isPictureGuess(guessFormat(file.bytes));
  const hasOneSize = isSheet || guessFormat(file.bytes) === 'text';

  const answer = useLatest(worker && choices, async ({ size, characters, spacing, ...cell }) => {
    await worker!.importer.hold(file);
    return worker!.importer.makeFont({
      size,
      cell,
      codes: parseCharacters(characters),
      spacing: spacing === 'own' ? undefined : spacing,
    });
  });
  const made = resultOf(answer);
  const font = useMemo(() => made && parseRic(made.bytes), [made]);
  const lineHeight = useMemo(() => font && readFont(font)!.height, [font]);
  const screen = useMemo(
    () => font && drawText(text, { font, wrap: true, ...textOrigin(0, lineHeight!) }),
    [font, lineHeight, text],
  );
  const palette = usePalette();

  const isReady = made !== undefined && answer?.request === choices;
  const save = async (): Promise<void> => {
    const stem = stemApartFrom([file.name], stemOf(file.name) + (hasOneSize ? '' : choices.size), 'ric');
    if (
      isReady &&
      (await saveFile({ stem, format: 'ric', bytes: made.bytes, source: file.source, thenOpen: true }))
    )
      closeFont();
  };
  const submit = useWhenReady(answer?.request === choices, () => void save());

  return (
    <Modal title={`New font from ${file.name}`} size="wide" onClose={closeFont}>
      <Form onSubmit={submit}>
        <div className="import" aria-busy={!isReady}>
          <div className="form">
            {!hasOneSize && (
              <label>
                <span>Size in pixels</span>
                <NumberField
                  label="Size in pixels"
                  value={choices.size}
                  min={FONT_SIZES.least}
                  max={FONT_SIZES.most}
                  onChange={(size) => choose({ size })}
                />
              </label>
            )}
            {isSheet &&
              (['width', 'height'] as const).map((side) => (
                <label key={side}>
                  <span>Cell {side}</span>
                  <NumberField
                    label={`Cell ${side}`}
                    value={choices[side]}
                    min={1}
                    max={256}
                    onChange={(value) => choose({ [side]: value })}
                  />
                </label>
              ))}
            <label>
              <span>Characters</span>
              <input
                type="text"
                title="Such as 32-126, or A-Z,0-9"
                value={choices.characters}
                onChange={({ target }) => choose({ characters: target.value })}
              />
            </label>
            <label>
              <span>Width</span>
              <Select
                label="Width"
                value={choices.spacing}
                options={SPACINGS}
                onChange={(spacing) => choose({ spacing })}
              />
            </label>
            <label>
              <span>Try it</span>
              <input
                type="text"
                data-initial-focus
                onFocus={({ target }) => target.select()}
                maxLength={ARGUMENT_COUNT}
                value={text}
                onChange={({ target }) => setText(target.value.slice(0, ARGUMENT_COUNT))}
              />
            </label>
          </div>
          <div className="import-view" role="img" aria-label="Preview">
            {screen && <FittedBitmap bitmap={screen} width={300} height={192} palette={palette} />}
            {!answer && <p className="muted">Drawing the glyphs…</p>}
          </div>
          <p className={made ? 'import-warnings muted' : 'import-warnings problem-text'} role="status">
            {made &&
              `Lines ${lineHeight} high · ${plural(made.bytes.length, 'byte')}. Fonts need the enhanced firmware. `}
            {made && (
              <span className="warning-text">{[...made.warnings, ...warningsFor(made.bytes)].join(' ')}</span>
            )}
            {answer && 'problem' in answer && answer.problem}
          </p>
        </div>
        <div className="dialog-buttons">
          <button type="button" onClick={closeFont}>
            Cancel
          </button>
          <button className="primary" aria-disabled={!isReady}>
            Save…
          </button>
        </div>
      </Form>
    </Modal>
  );
}
