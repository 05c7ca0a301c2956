import type { Point } from 'ric-core';
import { clamp } from 'ric-core/internal';
import type { Step } from '../../model/draft';
import type { Editor, ToolInput, Press } from '../context';
import { holdParameters, presentTarget } from '../draft/paint-target';
import type { Move, Tool } from './tool';
import { toolNamed } from './tool-list';

interface Drag {
  readonly tool: Tool;
  /** Undefined once the tool has refused to go on. */
  move: Move | undefined;
  /** The draft's step after the last move, to notice a change by anything else. */
  last: Step;
}

export class ToolDriver implements ToolInput {
  #drag: Drag | undefined;
  /** Set while the pen is moved by keys. */
  #cursor: Point | undefined;

  constructor(private readonly editor: () => Editor) {}

  get isDown(): boolean {
    return this.#drag !== undefined;
  }

  press(press: Press): void {
    this.release();
    this.#cursor = undefined;
    this.#start(press);
  }

  move(path: readonly Point[], isConstrained: boolean): void {
    const drag = this.#drag;
    if (!drag || this.#isOvertaken(drag)) return;
    if (!drag.move?.(path, isConstrained)) drag.move = undefined;
    drag.last = this.editor().runner.present;
  }

  release(): void {
    const [editor, drag] = [this.editor(), this.#drag];
    if (!drag) return;
    this.#drag = undefined;
    editor.controls.noteDragging(false);
    editor.runner.liftPen();
    drag.tool.release?.(editor);
  }

  releaseIfOvertaken(): void {
    if (this.#drag && this.#isOvertaken(this.#drag)) this.release();
  }

  step(by: Point, isConstrained: boolean): void {
    const editor = this.editor();
    const isNudge = !this.#drag && toolNamed(editor.settings.state.tool).nudge?.(editor, by);
    if (!isNudge) this.move([this.#moveCursor(by)], isConstrained);
  }

  toggle(): void {
    if (this.#drag) this.release();
    else this.#start({ at: this.#moveCursor({ x: 0, y: 0 }), isRightButton: false, reach: 1 });
  }

  #start(press: Press): void {
    const editor = this.editor();
    const { runner, settings } = editor;
    const tool = toolNamed(settings.state.tool);
    holdParameters(editor);
    if (!tool.grip?.(runner.present, press)) {
      if (tool.pressBeside?.(editor)) return;
      runner.moveTo({ aim: { ...runner.present.aim, point: press.at } });
    }
    editor.playback.freeCanvas();
    editor.controls.noteDragging(true);
    if (!tool.editsRecords) runner.dispatch({ type: 'pen-down' });
    this.#drag = { tool, move: tool.press(editor, press, {}), last: runner.present };
    this.move([press.at], false);
  }

  #isOvertaken({ last }: Drag): boolean {
    const present = this.editor().editing.draft?.history.present;
    return present?.content !== last.content || present.current !== last.current;
  }

  /** The cursor starts under the pointer, or else in the middle. */
  #moveCursor(by: Point): Point {
    const { pointer, camera } = this.editor();
    const { paper, outline } = presentTarget(this.editor());
    const { pixel } = pointer.state;
    const middle = { x: outline.left + (outline.width >> 1), y: outline.bottom + (outline.height >> 1) };
    const { x, y } = this.#cursor ?? (pixel && paper.contains(pixel.x, pixel.y) ? pixel : middle);
    const { left, bottom, width, height } = camera.state.frame;
    this.#cursor = {
      x: clamp(x + by.x, left, left + width - 1),
      y: clamp(y + by.y, bottom, bottom + height - 1),
    };
    pointer.put({ pixel: this.#cursor });
    return this.#cursor;
  }
}
