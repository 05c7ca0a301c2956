import { FoldHorizontal, Trash2, UnfoldHorizontal } from 'lucide-react';
import { memo, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { hasInk, type FontDocument, type Letter } from 'ric-core';
import { sideBySide } from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import { IconButton, TextInput } from '../../ui/controls';
import { FittedBitmap } from '../../widgets/fitted-bitmap';
import { useEditor } from '../context';
import { widestIn } from '../draft/paint-target';
import { StripList } from '../strip-list';
import { addLetters, removeCurrentLetter, widenLetter } from './actions';

/** In CSS pixels. */
const LETTER_BOX = 24;
const SAMPLE_HEIGHT = 32;
const LONGEST_SAMPLE = 60;
const USUAL_SAMPLE = 'Hello, robot! 0123';

type GridProps = { readonly font: FontDocument; readonly current: number };

function nameOf({ character, code }: Letter): string {
  return character === ' ' ? 'Space' : /[\p{C}\p{Z}]/u.test(character) ? `Code ${code}` : character;
}

export function LetterGrid({ font, current }: GridProps): ReactElement {
  const editor = useEditor();
  const { width } = font.letters.find(({ code }) => code === current)!.bitmap;
  return (
    <section className="bottom-strip letter-grid" aria-label="Letters">
      <LetterList font={font} current={current} />
      <div className="row">
        <IconButton
          icon={FoldHorizontal}
          label="Narrower"
          disabled={width <= 1}
          onClick={() => widenLetter(editor, -1)}
        />
        <IconButton icon={UnfoldHorizontal} label="Wider" onClick={() => widenLetter(editor, 1)} />
        <IconButton
          icon={Trash2}
          label="Remove letter"
          disabled={font.letters.length <= 1}
          onClick={() => removeCurrentLetter(editor)}
        />
        <NewLetter />
        <Sample font={font} />
      </div>
    </section>
  );
}

function LetterList({ font, current }: GridProps): ReactElement {
  const editor = useEditor();
  const { letters } = font;
  const ref = useRef<HTMLDivElement>(null);
  const index = letters.findIndex(({ code }) => code === current);
  useEffect(() => {
    ref.current!.children[index]!.scrollIntoView({ block: 'nearest' });
  }, [index]);

  const onStep = (step: number): void =>
    editor.runner.moveTo({ current: letters[clamp(index + step, 0, letters.length - 1)]!.code });
  // One scale for all, so that narrow and wide letters can be compared.
  const largest = Math.max(widestIn(font), ...letters.map(({ bitmap }) => bitmap.height));
  const zoom = largest <= LETTER_BOX ? Math.floor(LETTER_BOX / largest) : LETTER_BOX / largest;
  return (
    <StripList
      ref={ref}
      className="letter-list"
      aria-label="Letters"
      aria-activedescendant={`letter-${current}`}
      onStep={onStep}
    >
      {letters.map((letter) => (
        <LetterCell key={letter.code} {...{ letter, zoom }} isCurrent={letter.code === current} />
      ))}
    </StripList>
  );
}

type CellProps = { readonly letter: Letter; readonly zoom: number; readonly isCurrent: boolean };

const LetterCell = memo(function LetterCell({ letter, zoom, isCurrent }: CellProps): ReactElement {
  const editor = useEditor();
  const { code, bitmap } = letter;
  const name = nameOf(letter);
  return (
    <div
      id={`letter-${code}`}
      className="strip-cell small"
      role="option"
      aria-label={name}
      aria-selected={isCurrent}
      title={`${name}, ${bitmap.width} wide`}
      onClick={() => editor.runner.moveTo({ current: code })}
    >
      <span className="strip-picture centred" style={{ width: LETTER_BOX, height: LETTER_BOX }}>
        <FittedBitmap bitmap={bitmap} width={bitmap.width * zoom} height={bitmap.height * zoom} />
      </span>
      <span>{name === letter.character ? name : name === 'Space' ? '␣' : code}</span>
    </div>
  );
});

function NewLetter(): ReactElement {
  const editor = useEditor();
  const [typed, setTyped] = useState('');
  return (
    <form
      className="row new-letter"
      onSubmit={(event) => {
        event.preventDefault();
        if (addLetters(editor, typed)) setTyped('');
      }}
    >
      <TextInput aria-label="Letter to add" placeholder="New letter" value={typed} onChange={setTyped} />
      <button disabled={typed === ''}>Add letter</button>
    </form>
  );
}

function Sample({ font: { letters } }: Pick<GridProps, 'font'>): ReactElement {
  const [text, setText] = useState(() => {
    const has = (wanted: string): boolean => letters.some(({ character }) => character === wanted);
    const own = letters.flatMap(({ character, bitmap }) =>
      hasInk(bitmap) && /\P{C}/u.test(character) ? character : [],
    );
    return (
      [USUAL_SAMPLE, USUAL_SAMPLE.toUpperCase()].find((each) => [...each].every(has)) ??
      own.slice(0, 16).join('')
    );
  });
  const line = useMemo(
    () =>
      sideBySide(
        [...text.normalize()].flatMap(
          (wanted) => letters.find(({ character }) => character === wanted)?.bitmap ?? [],
        ),
      ),
    [text, letters],
  );
  return (
    <>
      <TextInput
        className="sample-text"
        aria-label="Sample text"
        placeholder="Sample text"
        maxLength={LONGEST_SAMPLE}
        value={text}
        onChange={setText}
      />
      <div className="grow sample-line row" role="img" aria-label={`“${text}” in this font`}>
        <FittedBitmap bitmap={line} width={line.width * 2} height={SAMPLE_HEIGHT} />
      </div>
    </>
  );
}
