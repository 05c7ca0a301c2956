import { Bitmap } from '../draw/bitmap.js';
import { SCREEN } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { messageOf, RicError } from '../errors.js';
import { LAYOUTS, type Layout } from '../format/layouts.js';
import type { KnownOp, Point, SpriteOp, VarmapPoint } from '../format/ops.js';
import { FONT_MARKER } from '../format/words.js';
import { encodeRecord } from '../format/write.js';
import { MemorySink } from '../io/sink.js';
import { decodeText } from '../io/text.js';
import { checkFileSize, LIMITS } from '../limits.js';
import { OverLimitError, LimitCounter } from '../limit-counter.js';
import { plural } from '../wording.js';
import { Tokens } from './tokens.js';
import { readNumber, readRow, readValue } from './values.js';

export interface CompileOptions {
  /** Returns the bytes of the image that `import("name")` names, or throws. Without it, imports are refused. */
  readonly readImport?: (name: string) => Uint8Array;
  /** Decodes an imported image; give it an `ImageEngine`'s `decode` for more formats. */
  readonly decodeImage?: Decode;
}

type Decode = (bytes: Uint8Array) => RgbaImage;
type LoadImage = (name: string) => RgbaImage;

const KEYWORDS = [...LAYOUTS.map(({ keyword }) => keyword), 'fontout'];

/** `compileScript` without a decoder of its own, which keeps those out of the app. */
export function compile(
  source: Uint8Array | string,
  readImport: CompileOptions['readImport'],
  decode: Decode,
): Uint8Array {
  const tokens = new Tokens(decodeText(source));
  const loadImage = imageLoader(readImport, decode);
  const sink = new MemorySink();
  skipEmptyStatements(tokens);
  do {
    const start = tokens.peek();
    const op = readStatement(tokens, loadImage);
    try {
      sink.write(encodeRecord(op));
    } catch (error) {
      throw tokens.errorAt(start, messageOf(error));
    }
    checkFileSize(sink.length);
    skipEmptyStatements(tokens);
  } while (tokens.peek().kind !== 'end');
  return sink.toBytes();
}

function skipEmptyStatements(tokens: Tokens): void {
  while (tokens.accept(';'));
}

/** As in `nbc`, a list's commas may be left out, and one may follow its last item. */
function hasAnother(tokens: Tokens, start: RegExp): boolean {
  const hadComma = tokens.accept(',');
  return hadComma ? tokens.peek().text !== ')' : start.test(tokens.peek().text);
}

/** The names that a script imports, for callers that must fetch them before compiling. */
export function importsOf(source: Uint8Array | string): string[] {
  const names = new Set<string>();
  for (const tokens = new Tokens(decodeText(source)); tokens.peek().kind !== 'end';) {
    if (!tokens.accept('import')) tokens.next();
    else if (tokens.accept('(') && tokens.peek().kind === 'string')
      names.add(tokens.next().text.slice(1, -1));
  }
  return [...names];
}

/** Decodes each image once, and no more pixels in all than one image may have. */
function imageLoader(readImport: CompileOptions['readImport'], decode: Decode): LoadImage {
  const images = new Map<string, RgbaImage>();
  const [imports, importBytes] = [new LimitCounter('imports'), new LimitCounter('importBytes')];
  let pixels = 0;
  return (name) => {
    if (!readImport) throw new RicError('bad-image', 'This script has no folder to import from.');
    if (!images.has(name)) {
      if (pixels > LIMITS.imagePixels)
        throw new RicError('bad-image', 'The images together pass the image size limit.');
      imports.add();
      const bytes = readImport(name);
      importBytes.add(bytes.length);
      const image = decode(bytes);
      pixels += image.width * image.height;
      images.set(name, image);
    }
    return images.get(name)!;
  };
}

function readStatement(tokens: Tokens, loadImage: LoadImage): KnownOp {
  const keyword = KEYWORDS.find((candidate) => tokens.accept(candidate));
  if (!keyword) throw tokens.expected(`a statement (${KEYWORDS.join(', ')})`);
  tokens.expect('(', `after ${keyword}`);
  const layout = LAYOUTS.find((candidate) => candidate.keyword === keyword);
  const op = layout ? readRecord(tokens, layout, loadImage) : readFontout(tokens);
  tokens.expect(')', `to close the ${keyword}`);
  tokens.expect(';', `after the ${keyword}`);
  return op;
}

function readRecord(tokens: Tokens, layout: Layout, loadImage: LoadImage): KnownOp {
  switch (layout.type) {
    case 'sprite':
      return readSprite(tokens, loadImage);
    case 'varmap': {
      const id = readNumber(tokens, "the varmap's id");
      const points = readList(tokens, 2, 'a varmap needs at least two points', readVarmapPoint);
      return { type: 'varmap', id, count: points.length, points };
    }
    case 'polygon': {
      const options = readValue(tokens, 'options');
      const points = readList(tokens, 3, 'a polygon needs at least three points', readCorner);
      return { type: 'polygon', options, count: points.length, points };
    }
    default: {
      const read = layout.type === 'description' ? readNumber : readValue;
      let index = 0;
      return layout.read(() => {
        const name = layout.fields[index]!;
        if (index++ > 0) tokens.expect(',', `and the ${layout.keyword}'s ${name}`);
        return read(tokens, name);
      });
    }
  }
}

function readFontout(tokens: Tokens): KnownOp {
  const width = readNumber(tokens, 'width');
  tokens.expect(',', "and the font's height");
  return { type: 'description', options: FONT_MARKER, width, height: readNumber(tokens, 'height') };
}

function readList<Item>(
  tokens: Tokens,
  least: number,
  rule: string,
  readItem: (tokens: Tokens) => Item,
): Item[] {
  const items: Item[] = [];
  while (hasAnother(tokens, /^[f(]$/i)) items.push(readItem(tokens));
  if (items.length < least) throw tokens.expected(`"," and another point (${rule})`);
  return items;
}

function readVarmapPoint(tokens: Tokens): VarmapPoint {
  tokens.expect('f', 'to start a point such as f(0)=10');
  tokens.expect('(');
  const domain = readNumber(tokens, 'the parameter value');
  tokens.expect(')');
  tokens.expect('=');
  return { domain, range: readNumber(tokens, 'the result') };
}

function readCorner(tokens: Tokens): Point {
  tokens.expect('(', 'to start a point such as (10, 20)');
  const x = readValue(tokens, 'x');
  tokens.expect(',', "and the point's y");
  const y = readValue(tokens, 'y');
  tokens.expect(')');
  return { x, y };
}

function readSprite(tokens: Tokens, loadImage: LoadImage): SpriteOp {
  const id = readNumber(tokens, "the sprite's id");
  tokens.expect(',', "and the sprite's rows");
  if (tokens.accept('import')) {
    const { height, stride, bits } = readImport(tokens, loadImage);
    return { type: 'sprite', id, rows: height, rowBytes: stride, data: bits };
  }

  const data = new MemorySink();
  const rowBytes = data.write(readRow(tokens));
  while (hasAnother(tokens, /^[\d$]/)) {
    const start = tokens.peek();
    if (data.write(readRow(tokens)) !== rowBytes) {
      throw tokens.expected(`a row of ${plural(rowBytes, 'byte')}, like the first`, start);
    }
  }
  return { type: 'sprite', id, rows: data.length / rowBytes, rowBytes, data: data.toBytes() };
}

function readImport(tokens: Tokens, loadImage: LoadImage): Bitmap {
  tokens.expect('(');
  if (tokens.peek().kind !== 'string') throw tokens.expected('a file name in quotes');
  const name = tokens.next();
  const threshold = tokens.accept(',') ? readNumber(tokens, 'the threshold', 100) : 50;
  let { width, height } = SCREEN;
  if (tokens.accept(',')) {
    width = readNumber(tokens, 'width', LIMITS.pictureSide);
    tokens.expect(',', 'and the height to import');
    height = readNumber(tokens, 'height', LIMITS.pictureSide);
  }
  tokens.expect(')');
  try {
    return crop(loadImage(name.text.slice(1, -1)), width, height, threshold);
  } catch (error) {
    if (error instanceof OverLimitError) throw error;
    throw tokens.errorAt(name, `cannot import ${name.text}. ${messageOf(error)}`);
  }
}

/** As in `nbc`, a pixel's brightness is that of its brightest channel. */
function crop(image: RgbaImage, maxWidth: number, maxHeight: number, threshold: number): Bitmap {
  const width = Math.min(image.width, maxWidth);
  const height = Math.min(image.height, maxHeight);
  if (width === 0 || height === 0)
    throw new RicError('bad-image', 'The width and height must be at least 1.');
  const bitmap = new Bitmap({ left: 0, bottom: 0, width, height });
  for (let row = 0; row < height; row++) {
    for (let x = 0, at = row * image.width * 4; x < width; x++, at += 4) {
      const darkness = 255 - Math.max(image.data[at]!, image.data[at + 1]!, image.data[at + 2]!);
      const brightness = 255 - (darkness * image.data[at + 3]!) / 255;
      bitmap.set(x, height - 1 - row, brightness * 100 <= threshold * 255);
    }
  }
  return bitmap;
}
