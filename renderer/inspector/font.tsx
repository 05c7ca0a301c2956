import { memo, useMemo, useRef, type ReactElement } from 'react';
import { ARGUMENT_COUNT, spell, textOrigin, type Font } from 'ric-core';
import { describeLacking } from 'ric-core/internal';
import type { Opened } from '../model/shown';
import { useApp, useInputs } from '../state/hooks';
import { Checkbox, Select, TextInput } from '../ui/controls';
import { useSize } from '../ui/use-size';
import { VirtualList } from '../ui/virtual-list';
import { FittedBitmap } from '../widgets/fitted-bitmap';
import { appendToText, wrapText } from './actions';
import { Section } from './section';

const DIRECTION_NAMES: Record<string, string> = {
  0: '→ Right, lines downward',
  1: '→ Right, lines upward',
  2: '← Left, lines downward',
  3: '← Left, lines upward',
  4: '↑ Up, columns rightward',
  5: '↑ Up, columns leftward',
  6: '↓ Down, columns rightward',
  7: '↓ Down, columns leftward',
};
const MOST_LACKING = 3;
const VISIBLE = /^[^\p{C}\p{Z}]/u;
const CELL = { width: 46, height: 64 };

type FontProps = { readonly opened: Opened; readonly font: Font };

export function FontSections({ opened, font }: FontProps): ReactElement {
  return (
    <>
      <Section id="text" title="Text" startsOpen>
        <TextFields opened={opened} font={font} />
      </Section>
      {font.glyphs.length > 0 && (
        <Section id="glyphs" title="Glyphs" count={font.glyphs.length} startsOpen>
          <GlyphTable opened={opened} font={font} />
        </Section>
      )}
    </>
  );
}

export function TextToDraw({ opened }: Pick<FontProps, 'opened'>): ReactElement {
  const { controls } = useApp();
  return (
    <TextInput
      aria-label="Text to draw"
      placeholder="Type to try this font"
      maxLength={ARGUMENT_COUNT}
      value={useInputs(opened).text}
      onChange={(text) => controls.changeInputs(opened, { text })}
    />
  );
}

function TextFields({ opened, font }: FontProps): ReactElement {
  const app = useApp();
  const { text, direction, wrap } = useInputs(opened);
  const lacking = useMemo(() => spell(text, opened.file).lacking, [text, opened.file]);
  const turn = (chosen: number): void =>
    app.controls.changeInputs(opened, { direction: chosen, ...textOrigin(chosen, font.height) });
  return (
    <>
      <TextToDraw opened={opened} />
      {lacking.length > 0 && (
        <p className="muted small" role="status">
          {lacking.slice(0, MOST_LACKING).map(describeLacking).join(' ')}
        </p>
      )}
      <div className="row">
        <div className="stack grow">
          <Select
            label="Direction"
            value={String(direction)}
            options={DIRECTION_NAMES}
            onChange={(chosen) => turn(Number(chosen))}
          />
        </div>
        <Checkbox checked={wrap} onChange={(checked) => wrapText(app, opened, checked)}>
          Wrap
        </Checkbox>
      </div>
    </>
  );
}

const GlyphTable = memo(function GlyphTable({ opened, font: { glyphs } }: FontProps): ReactElement {
  const app = useApp();
  const ref = useRef<HTMLDivElement>(null);
  const columns = Math.max(Math.floor((useSize(ref).width - 12) / CELL.width), 1);
  // One scale for all, so that narrow and wide glyphs can be compared.
  const largest = Math.max(...glyphs.map(({ bitmap }) => Math.max(bitmap.width, bitmap.height)));
  const zoom = largest <= 36 ? Math.min(Math.floor(36 / largest), 4) : 36 / largest;
  const append = (character: string): void => appendToText(app, opened, character);

  const renderRow = (row: number): ReactElement => (
    <div className="glyph-row" style={{ gridTemplateColumns: `repeat(${columns}, 1fr)` }}>
      {glyphs.slice(row * columns, (row + 1) * columns).map(({ code, character, bitmap }) => (
        <button key={code} className="quiet" title="Add to the text" onClick={() => append(character)}>
          <FittedBitmap bitmap={bitmap} width={bitmap.width * zoom} height={bitmap.height * zoom} />
          <span>
            {VISIBLE.test(character) && `${character} `}
            <span className="muted">{code}</span>
          </span>
        </button>
      ))}
    </div>
  );
  return (
    <div ref={ref}>
      <VirtualList
        className="well glyph-table"
        count={Math.ceil(glyphs.length / columns)}
        rowHeight={CELL.height}
        rows={() => renderRow}
      />
    </div>
  );
});
