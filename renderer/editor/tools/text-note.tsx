import { Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { spell } from 'ric-core';
import { listed } from 'ric-core/internal';
import type { Floating } from '../../model/draft';
import { useSettings } from '../context';

interface TextNoteProps {
  readonly floating: Floating;
  /** Keeps it clear of text at the top. */
  readonly isLow: boolean;
}

/** Says where the text on the canvas is not what was typed. */
export function TextNote({
  floating: { typing, pixels, under },
  isLow,
}: TextNoteProps): ReactElement | undefined {
  const { font, outlineFont, textPixels } = useSettings();
  const text = typing!.text.replaceAll('\n', '');
  const lacking = outlineFont?.lacking(text, textPixels) ?? spell(text, font?.file).lacking;
  const named = lacking.map(
    ({ character, instead }) => `“${character}”${instead ? ` (drawn as “${instead}”)` : ''}`,
  );
  const notes = [
    pixels.height > under.height
      ? 'The text is too large. Make it smaller.'
      : pixels.width > under.width && 'The text is too wide. Make it smaller, or press Enter for a new line.',
    named.length > 0 && `This font lacks ${listed(named)}.`,
  ].filter(Boolean);
  if (notes.length === 0) return undefined;
  return (
    <p className={isLow ? 'stage-note row low' : 'stage-note row'} role="status">
      <Info />
      {notes.join(' ')}
    </p>
  );
}
