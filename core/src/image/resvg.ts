// The package's own bindings keep one instance for good, which is unusable after a trap. These start a new one for
// each drawing. They follow the package's `index.mjs`, so its version is pinned.
import type { RgbaImage } from '../draw/rgba.js';
import { LIMITS } from '../limits.js';
import { STEPS_LEFT, withLimits } from './wasm-limits.js';

export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** With its styles applied and its text as paths, and so showing what will really be drawn. */
  simplified(): string;
  /** Its colours come multiplied by their alpha. */
  render(): RgbaImage;
  free(): void;
}

export interface DrawingOptions {
  readonly fitTo?: { readonly mode: 'width' | 'height'; readonly value: number };
  readonly font?: Uint8Array;
}

/** All the drawings that one of these opens share `LIMITS.svgMemory` and the steps that it was started with. */
export type OpenDrawing = (svg: string, options: DrawingOptions) => Drawing;

/** Core has the typings of neither the DOM nor workers, which hold these. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

type Call = (...values: number[]) => number;
type Exports = Record<
  | `resvg_${'new' | 'width' | 'height' | 'toString' | 'render'}`
  | `renderedimage_${'width' | 'height' | 'pixels'}`
  | `__wbindgen_${'malloc' | 'free'}`
  | '__wbg_resvg_free',
  Call
> & { memory: { buffer: ArrayBuffer }; [STEPS_LEFT]: { value: bigint } };

/** Returns a function that starts a new instance. The module is prepared when the first is needed. */
export function resvgStarter(wasm: Uint8Array): (steps: number) => OpenDrawing {
  let module: object | undefined;
  return (steps) => start((module ??= new WebAssembly.Module(withLimits(wasm, LIMITS.svgMemory))), steps);
}

function start(module: object, steps: number): OpenDrawing {
  // The module knows our values by their places in this list, in which 0 means none.
  const held: unknown[] = [undefined];
  const hold = (value: unknown): number => held.push(value) - 1;
  const bytesAt = (at: number, length: number): Uint8Array => new Uint8Array(wasm.memory.buffer, at, length);
  const textAt = (at: number, length: number): string => new TextDecoder().decode(bytesAt(at, length));
  const store = (text: string): [at: number, length: number] => {
    const bytes = new TextEncoder().encode(text);
    const at = wasm.__wbindgen_malloc(bytes.length, 1);
    bytesAt(at, bytes.length).set(bytes);
    return [at, bytes.length];
  };
  const wordsAt = (at: number): Int32Array => new Int32Array(wasm.memory.buffer, at, 3);
  const unused = (): never => {
    throw new Error('resvg asked for something that it is not given');
  };
  const wbg = {
    __wbg_new_28c511d9baebfa89: (at: number, length: number) => hold(new Error(textAt(at, length))),
    __wbindgen_throw(at: number, length: number) {
      throw new Error(textAt(at, length));
    },
    __wbindgen_memory: () => hold(wasm.memory),
    __wbindgen_object_drop_ref: (id: number) => void (held[id] = undefined),
    __wbindgen_string_get(to: number, id: number) {
      const stored = typeof held[id] === 'string' ? store(held[id]) : [0, 0];
      wordsAt(to).set(stored);
    },
    __wbg_buffer_12d079cc21e14bdb: () => hold(wasm.memory.buffer),
    __wbg_newwithbyteoffsetandlength_aa4a17c33a06e5cb: (_: number, at: number, length: number) =>
      hold(bytesAt(at, length)),
    __wbg_new_63b92bc8671ed464: (id: number) => hold(new Uint8Array(held[id] as Uint8Array)),
    __wbg_instanceof_Uint8Array_2b3bbecd033d19f6: (id: number) => held[id] instanceof Uint8Array,
    __wbg_length_c20a40f15020d68a: (id: number) => (held[id] as Uint8Array).length,
    __wbg_set_a47bac70306a19a7: (to: number, from: number, at: number) =>
      (held[to] as Uint8Array).set(held[from] as Uint8Array, at),
    __wbg_values_839f3396d5aac002: (id: number) => hold((held[id] as unknown[]).values()),
    __wbg_next_196c84450b364254: (id: number) => hold((held[id] as Iterator<unknown>).next()),
    __wbg_done_298b57d23c0fc80c: (id: number) => (held[id] as IteratorResult<unknown>).done,
    __wbg_value_d93c65011f51a456: (id: number) => hold((held[id] as IteratorResult<unknown>).value),
    __wbg_new_16b304a2cfa7ff4a: unused,
    __wbindgen_string_new: unused,
    __wbg_push_a5b05aedc7234f9f: unused,
  };
  const wasm: Exports = new WebAssembly.Instance(module, { wbg }).exports;
  wasm[STEPS_LEFT].value = BigInt(Math.floor(steps));

  const answer = wasm.__wbindgen_malloc(16, 8);
  const resultOf = (call: Call, ...values: number[]): number => {
    call(answer, ...values);
    const [result, error, hasFailed] = wordsAt(answer);
    if (hasFailed) throw held[error!];
    return result!;
  };
  return (svg, { fitTo, font }) => {
    const options = store(JSON.stringify({ fitTo, dpi: 96 }));
    const drawing = resultOf(wasm.resvg_new, hold(svg), ...options, font ? hold([font]) : 0);
    return {
      width: wasm.resvg_width(drawing),
      height: wasm.resvg_height(drawing),
      simplified() {
        wasm.resvg_toString(answer, drawing);
        const [at = 0, length = 0] = wordsAt(answer);
        const text = textAt(at, length);
        wasm.__wbindgen_free(at, length, 1);
        return text;
      },
      render() {
        const image = resultOf(wasm.resvg_render, drawing);
        const pixels = held[wasm.renderedimage_pixels(image)] as Uint8Array<ArrayBuffer>;
        const [width, height] = [wasm.renderedimage_width(image), wasm.renderedimage_height(image)];
        return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
      },
      free: () => wasm.__wbg_resvg_free(drawing),
    };
  };
}
