import { Type } from 'lucide-react';
import { encloses, hasInk } from 'ric-core';
import { tipAt } from 'ric-core/edit/internal';
import { InkColour, Centre } from './options';
import { isBlackFor } from './painting';
import { moveFloating } from './selection';
import { TextField, TextFonts } from './text-options';
import { travelled, type Tool } from './tool';
import { beginText, finishText, moveText, openText, stepTextSize } from './typing';

export const tool: Tool = {
  icon: Type,
  options: [InkColour, TextField, TextFonts, Centre],
  stepSize: stepTextSize,
  grip: ({ marquee, floating }, { at }) =>
    marquee && floating && hasInk(floating.pixels) && encloses(marquee, tipAt(at, 1)) ? 'move' : undefined,
  pressBeside(editor) {
    const isTyped = Boolean(openText(editor)?.typing!.text);
    if (isTyped) finishText(editor);
    return isTyped;
  },
  press(editor, press, gesture) {
    const held = editor.runner.present.floating;
    return (path, isConstrained) => {
      if (held)
        return (held.typing ? moveText : moveFloating)(
          editor,
          held,
          travelled(press, path, isConstrained),
          gesture,
        );
      beginText(editor, path.at(-1)!, !isBlackFor(editor, press));
      return true;
    };
  },
  release: (editor) => editor.editing.draft && openText(editor) && editor.moveFocus('text'),
};
