import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { create } from 'fontkit';
import { LIMITS } from 'ric-core';
import { imageEngine } from 'ric-core/node';
import { afterEach, describe, expect, it } from 'vitest';
import { svgDrawer } from '../../../core/src/image/svg';
import { charactersOf } from '../../../core/src/image/svg-font';
import { svgEngineFile, svgFontFile } from '../../../core/src/node/engine-file';

const engine = await imageEngine();
const svg = (body: string, before = '') => Buffer.from(`${before}<svg viewBox="0 0 100 10">${body}</svg>`);
const draw = (body: string, before = '') => engine.decode(svg(body, before));
const colourOf = (body: string, before = '') =>
  Buffer.from(draw(body, before).data.subarray(0, 4)).toString('hex');
const pixelsOf = (body: string) => Buffer.from(draw(body).data).toString('base64');
const box = (attributes = '') => `<rect width="9" height="9" ${attributes}/>`;
const sheet = (css: string) => `<style>${css}</style>`;
const [GREEN, NOTHING] = ['00ff00ff', '00000000'];
const WEB = 'https://example.invalid';

describe('styles', () => {
  it.each([
    box('style="fill: light-dark(rgb(0, 255, 0), rgb(9, 9, 9))"'),
    box('fill="light-dark(var(--none, lime), red)"'),
    box('style="--a: lime; fill: var(--a, red)"'),
    box('fill="var(--a, var(--b, lime))"'),
    box('style="--a: var(--b); --b: var(--a); fill: var(--a, lime)"'),
    box('style="fill: rgb(0, var(--g), 0); --g: var(--h); --h: 255"'),
    box('fill="lime" style="fill: oklch(0.5 0.2 30)"'),
    `<g fill="lime">${box('fill="red" style="fill: var(--none)"')}</g>`,
    `<g style="--a: lime; --b: var(--a)">${box('style="--a: red; fill: var(--b)"')}</g>`,
    sheet(':root { --a: lime } .b { fill: var(--a) }') + box('class="a b"'),
    sheet(':root { --a: red } g { --a: lime }') + `<g><a>${box('fill="var(--a)"')}</a></g>`,
    sheet('rect { fill: lime } @media (prefers-color-scheme: dark) { rect { fill: red } }') + box(),
    sheet('@media screen and (prefers-color-scheme: light) { rect { fill: lime } }') + box(),
    sheet('@media not all and (prefers-color-scheme: dark) { rect { fill: lime } }') + box(),
    `<style media="(prefers-color-scheme: dark)">rect { fill: red }</style>${box('fill="lime"')}`,
    sheet('@supports (color: light-dark(red, red)) { svg { --a: light-dark(lime, red) } }') +
      box('fill="var(--a)"'),
    sheet('#a { fill: lime } svg rect.a.b { fill: red }') + box('id="a" class="a b"'),
    sheet('rect { fill: lime !important }') + box('style="fill: red"'),
    sheet('<![CDATA[ /* } */ a::before, svg > rect:not(.b) { fill: lime } ]]>') + box(),
    sheet('svg &gt; rect { fill: lime } rect:hover { fill: red }') + box(),
    `<symbol id="a">${box('fill="var(--a, red)"')}</symbol><use href="#a" style="--a: lime"/><use x="20" href="#a"/>`,
    `<linearGradient id="a"><stop style="stop-color: var(--a, lime)"/></linearGradient>${box(`fill="url('#a')"`)}`,
  ])('draws green: %s', (body) => expect(colourOf(body)).toBe(GREEN));

  it('reads a style that an entity holds', () => {
    const doctype = '<!DOCTYPE svg [<!ENTITY a "fill: var(--a, lime);">]>';
    expect(colourOf(box('style="&a;"'), doctype)).toBe(GREEN);
  });

  it('still refuses a file that is cut off', () => {
    for (const text of ['<svg><rect width="1"', '<svg><style>a', '<svg><g style="fill: red">'])
      expect(() => engine.decode(Buffer.from(text))).toThrow('damaged');
  });
});

describe('web links', () => {
  const green = box('fill="lime"');

  it.each([
    `${green}<image width="9" height="9" xlink:href="${WEB}/a.png"/>`,
    `<image width="9" height="9" href="http://example.invalid/a.png"></image>${green}`,
    `${green}<use href="${WEB}/a.svg#a"/>`,
    `${green}<filter id="f"><feImage href="${WEB}/a.png"/></filter><rect x="50" width="9" height="9" filter="url(#f)"/>`,
    box(`fill="url(${WEB}/a.svg#paint) lime"`),
  ])('draws the rest, and warns: %s', (body) => {
    expect(colourOf(body)).toBe(GREEN);
    expect(draw(body).warnings).toEqual([expect.stringContaining('outside the file')]);
  });

  it('passes over those that hold no part of the drawing', () => {
    const css = `@import url(${WEB}/css?wght@400;700); @font-face { src: url("${WEB}/a.woff") } rect { fill: lime }`;
    const body = `${sheet(css)}<a href="${WEB}">${box()}</a>`;
    const doctype = `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "${WEB}/svg11.dtd">`;
    expect([colourOf(body, doctype), draw(body, doctype).warnings]).toEqual([GREEN, []]);
  });
});

describe('text', () => {
  const text = (words: string, attributes = '') => `<text y="8" font-size="10" ${attributes}>${words}</text>`;
  const plain = pixelsOf(text('Hi'));

  it('is drawn in the bundled font', () => {
    const { data, width, warnings } = draw(text('H'));
    const isInk = (x: number, y: number) => data[(y * width + x) * 4 + 3] > 127;
    // The two stems, the bar between them, and the gap above it.
    expect([isInk(5, 8), isInk(23, 8), isInk(14, 17), isInk(14, 8)]).toEqual([true, true, true, false]);
    expect([warnings, draw(text('äßŁλж€')).warnings]).toEqual([[], []]);
  });

  it.each([
    text('<tspan x="0" dy="0">Hi</tspan>', 'font-family="Sans Serif" xml:space="preserve"'),
    text('Hi', 'font-family="Marker" font-weight="bold" font-style="italic"'),
    text('Hi', `style="font-family: &quot;3D Pixel&quot;, monospace"`),
    `<text y="8" style="font: italic 700 10px/2 'No Such', serif">Hi</text>`,
    text(`<a href="${WEB}">H<![CDATA[i]]></a>`),
  ])('is the same in any family: %s', (body) => expect(pixelsOf(body)).toBe(plain));

  it("is draw.io's plain text, without its notice", () => {
    const needs = 'requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"';
    const body = `<switch><foreignObject ${needs}><div>Hi</div></foreignObject>${text('Hi')}</switch>
      <switch><g ${needs}/><a xlink:href="https://www.drawio.com/doc/faq/svg-export-text-problems">${text('Text is not SVG')}</a></switch>`;
    expect([pixelsOf(body) === plain, draw(body).warnings]).toEqual([true, []]);
  });

  it('names what it leaves out', () => {
    expect(pixelsOf(text('Hi猫&#x1F600;'))).toBe(plain);
    expect(draw(text('Hi猫&#x1F600;')).warnings).toEqual([expect.stringContaining('without “猫😀”')]);
    expect(draw('<foreignObject><p>Hi</p></foreignObject>').warnings).toEqual([
      expect.stringContaining('HTML'),
    ]);
  });

  it('knows the characters of its font', () => {
    const file = readFileSync(svgFontFile());
    const font = create(file) as any;
    const drawn = font.characterSet.filter((point) => point < 0xffff && font.glyphForCodePoint(point).id > 0);
    expect([...charactersOf(file)].join('')).toBe(String.fromCharCode(...drawn));
  });

  it('is left out with a warning by an engine that was given no font', () => {
    const { data, warnings } = svgDrawer(readFileSync(svgEngineFile()))(svg(text('Hi')));
    expect([data.some(Boolean), warnings]).toEqual([false, [expect.stringContaining('left out')]]);
  });
});

describe('limits', () => {
  const usual = { ...LIMITS };
  afterEach(() => void Object.assign(LIMITS, usual));
  const many = (length: number, each: (index: number) => string) =>
    Array.from({ length }, (_, index) => each(index)).join('');

  it('draws an image after one that used up the memory', () => {
    const chunk = (type: string, data: Buffer) => {
      const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
      whole.writeUInt32BE(data.length);
      whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
      return whole;
    };
    const black = (width: number, height: number) => {
      const size = Buffer.from(Uint32Array.of(width, height).buffer).swap32();
      const png = Buffer.concat([
        Buffer.from('89504e470d0a1a0a', 'hex'),
        chunk('IHDR', Buffer.concat([size, Buffer.of(8, 2, 0, 0, 0)])),
        chunk('IDAT', deflateSync(Buffer.alloc((3 * width + 1) * height), { level: 1 })),
        chunk('IEND', Buffer.alloc(0)),
      ]);
      return svg(`<image width="12" height="9" href="data:image/png;base64,${png.toString('base64')}"/>`);
    };
    // With a sixteenth of the memory, 3 megapixels stand for 48.
    Object.assign(LIMITS, { svgMemory: LIMITS.svgMemory / 16 });
    const drawSvg = svgDrawer(readFileSync(svgEngineFile()));
    expect(() => drawSvg(black(2000, 1500))).toThrow('drawing limit');
    expect(drawSvg(black(1000, 750)).data[(10 * 400 + 10) * 4 + 3]).toBe(255);
  });

  it('refuses a scribble before drawing it, but not a waveform of as many points', () => {
    const path = (x: (n: number) => number) =>
      `<path d="M0 0${many(30_000, (n) => `L${x(n)} ${n % 2 ? 0 : 10}`)}"/>`;
    Object.assign(LIMITS, { svgParts: 10_000 });
    expect(() => draw(path((n) => (n % 2) * 100))).toThrow('drawing limit');
    expect(draw(path((n) => Math.floor(n / 300))).data.some(Boolean)).toBe(true);
  });

  it('finds the rule of each of many classes without trying them all', () => {
    Object.assign(LIMITS, { svgSteps: LIMITS.svgSteps / 50 });
    const body = sheet(many(1000, (n) => `.c${n} { fill: lime }`)) + many(1000, (n) => box(`class="c${n}"`));
    expect(colourOf(body)).toBe(GREEN);
  });

  it.each([
    [
      'a path that crosses itself',
      `<path d="M0 0${many(8000, (n) => `L${(n * 37) % 101} ${n % 2 ? 0 : 10}`)}"/>`,
    ],
    ['much text', many(300, () => '<text y="8">Hello</text>')],
    ['rules that fit any element', sheet(many(400, (n) => `[a${n}] { fill: red }`)) + box().repeat(400)],
    [
      'variables that double',
      box(`style="--a0: 1; ${many(30, (n) => `--a${n + 1}: var(--a${n}) var(--a${n});`)} fill: var(--a30)"`),
    ],
  ])('stops at the limit of steps with %s, and draws the next file', (_, body) => {
    Object.assign(LIMITS, { svgSteps: LIMITS.svgSteps / 400 });
    expect(() => draw(body)).toThrow('drawing limit');
    expect([colourOf(box('fill="lime"')), colourOf('')]).toEqual([GREEN, NOTHING]);
  });
});
