import type { Drawable } from '../format/ops.js';
import { Budget, checkPictureSize } from '../limits.js';
import { Bitmap } from './bitmap.js';
import { checkCall, type Call, type CheckedCall, type View } from './call.js';
import { Extent } from './extent.js';
import { Interpreter } from './interpreter.js';
import { Raster } from './raster.js';
import { isEmptyRect, SCREEN, union, type Rect } from './rect.js';

const ORIGIN: Rect = { left: 0, bottom: 0, width: 1, height: 1 };

/** The 100×64 screen, exactly as the brick shows it. */
export function renderScreen(file: Drawable, call?: Call): Bitmap {
  const checked = checkCall(call);
  return paint(file, checked, 'screen', new Bitmap(SCREEN), new Budget(checked.workLimit));
}

/** The whole drawing, on the smallest canvas that holds it and pixel (0, 0); 0×0 if nothing is painted. */
export function renderPicture(file: Drawable, call?: Call): Bitmap {
  const checked = checkCall(call);
  const frame = pictureBounds(file, call);
  checkPictureSize(frame.width, frame.height);
  const budget = new Budget(checked.workLimit);
  budget.spend((frame.width * frame.height) / 8);
  return paint(file, checked, 'picture', new Bitmap(frame), budget);
}

export function render(file: Drawable, view: View, call?: Call): Bitmap {
  return view === 'screen' ? renderScreen(file, call) : renderPicture(file, call);
}

/** The rectangle that `renderPicture` would return, found without painting and at any size. */
export function pictureBounds(file: Drawable, call?: Call): Rect {
  const checked = checkCall(call);
  const extent = new Extent(new Budget(checked.workLimit));
  new Interpreter(checked, 'picture', extent).run(file.ops);
  const painted = extent.rect;
  return isEmptyRect(painted) ? painted : union(painted, ORIGIN);
}

/** Runs the file on top of what `bitmap` already holds. */
export function paint(file: Drawable, call: CheckedCall, view: View, bitmap: Bitmap, budget: Budget): Bitmap {
  new Interpreter(call, view, new Raster(bitmap, budget)).run(file.ops);
  return bitmap;
}
