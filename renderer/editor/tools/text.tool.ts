import { Type } from 'lucide-react';
import { encloses } from 'ric-core';
import { tipAt } from 'ric-core/edit/internal';
import { InkColour } from './options';
import { isBlackFor } from './painting';
import { TextField, TextFonts } from './text-options';
import { travelled, type Tool } from './tool';
import { beginText, moveText, openText, stepTextSize } from './typing';

export const tool: Tool = {
  icon: Type,
  options: [InkColour, TextField, TextFonts],
  stepSize: stepTextSize,
  grip: ({ marquee, floating }, { at }) =>
    marquee && floating?.typing?.text && encloses(marquee, tipAt(at, 1)) ? 'move' : undefined,
  press(editor, press, gesture) {
    const held = openText(editor);
    return (path, isConstrained) => {
      if (held) return moveText(editor, held, travelled(press, path, isConstrained), gesture);
      beginText(editor, path.at(-1)!, !isBlackFor(editor, press));
      return true;
    };
  },
  release: ({ moveFocus }) => moveFocus('text'),
};
