import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { parseRic, renderPicture, VERSION } from 'ric-core';
import { decodeImage, imageToBitmap, toPng } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { bytesOf, report, reportBytes, reportPath, ROOT } from '../../support/fixtures';
import { art, recordedScreen } from '../../support/pictures';
import { ric, ricInProcess, scratch, tool } from '../../support/system';

const plain = reportBytes('plain');
const artOf = (png: Uint8Array) => art(imageToBitmap(decodeImage(png), { size: 'keep' }));

describe('ric convert', () => {
  it("takes the format from the output's extension, or from --to", () => {
    const folder = scratch({ 'a.ric': plain });
    expect(ric(['convert', 'a.ric', '-o', 'new/A.PNG', '--scale', '2'], folder)).toMatchObject({
      status: 0,
      err: '',
    });
    expect(artOf(bytesOf(join(folder, 'new/A.PNG')))[0]).toBe('########........');
    ric(['convert', 'a.ric', '-o', 'b.png', '--to', 'pbm'], folder);
    expect(readFileSync(join(folder, 'b.png'), 'latin1')).toBe('P4\n8 2\n\xf0\x0f');
  });

  it.each([
    ['numbox-y3', ['--firmware', 'lego'], (call: any) => call.firmware === 'lego'],
    ['numbox-arg', ['--arg', '0=5', '--arg', '6=-1'], (call: any) => call.args?.[6] === -1],
    ['plain', ['--at', '-4,-1'], (call: any) => call.x === -4],
    ['font', ['--text', 'AB'], (call: any) => call.args],
  ])('draws %s.ric with %j as the brick does', async (name, options, matches) => {
    const png = join(scratch(), 'a.png');
    await ricInProcess(['convert', reportPath(name), '-o', png, '--screen', ...options]);
    expect(artOf(bytesOf(png))).toEqual(art(recordedScreen(name, matches)));
  });

  it('says so when it writes a preview', () => {
    const { status, bytes, err } = ric(['convert', reportPath('sprite-only'), '-o', '-', '--to', 'png']);
    expect([status, artOf(bytes)]).toEqual([0, ['########', '#......#']]);
    expect(err).toContain('Nothing copies these sprites');
  });

  it.each(['rs', 'c', 'nxc', 'png'])('pipes a file through %s and back', (format) => {
    const there = ric(['convert', '-', '-o', '-', '--to', format], undefined, plain);
    expect(ric(['convert', '-', '-o', '-', '--to', 'ric'], undefined, there.bytes).bytes).toEqual(plain);
  });

  it("compiles a script's imports from its own folder", () => {
    const folder = scratch({
      'src/a.rs': 'sprite(1,import("a.png"));copybits(0,1,0,0,8,2,0,0);',
      'src/a.png': toPng(renderPicture(report('plain'))),
    });
    const { bytes } = ric(['convert', 'src/a.rs', '-o', '-', '--to', 'ric'], folder);
    expect(art(renderPicture(parseRic(bytes)))).toEqual(['####....', '....####']);
  });

  it('goes on after a bad file, keeps equal names apart, and stays inside the output folder', async () => {
    const zip = zipSync({ '../../evil.ric': plain, '/abs/a.ric': plain, '..\\win.ric': plain });
    const folder = scratch({
      'in/a.ric': plain,
      'in/sub/A.RIC': plain,
      'in/bad.ric': 'text\n',
      'in/skipped.rs': 'fn main',
      'pack.rbtx': zip,
    });
    const { status, err } = await ricInProcess(
      ['convert', 'in', 'gone.ric', 'pack.rbtx', '-o', 'out/deep', '--to', 'png'],
      folder,
    );
    expect(status).toBe(1);
    expect(err).toMatch(/gone.ric: There is no such file[^]*bad.ric: This is a text file/);
    expect(readdirSync(join(folder, 'out/deep')).sort()).toEqual([
      'A-2.png',
      'a-3.png',
      'a.png',
      'evil.png',
      'win.png',
    ]);
    expect([readdirSync(join(folder, 'out')), existsSync(join(folder, 'evil.png'))]).toEqual([
      ['deep'],
      false,
    ]);
  });

  it('overwrites only with --force, and never another input', async () => {
    const folder = scratch({ 'a.ric': plain, 'a.rs': 'mine', 'b/a.ric': reportBytes('font') });
    expect(await ricInProcess(['convert', 'a.ric', '-o', 'a.rs'], folder)).toMatchObject({
      status: 1,
      err: expect.stringContaining('Add --force'),
    });
    expect(readFileSync(join(folder, 'a.rs'), 'utf8')).toBe('mine');
    expect((await ricInProcess(['convert', 'a.ric', '-o', 'a.rs', '--force'], folder)).status).toBe(0);
    expect(readFileSync(join(folder, 'a.rs'), 'utf8')).toContain('desc(0, 8, 2);');
    expect(
      (await ricInProcess(['convert', 'b/a.ric', 'a.ric', '-o', '.', '--to', 'ric', '--force'], folder))
        .status,
    ).toBe(1);
    expect(bytesOf(join(folder, 'a.ric'))).toEqual(plain);
  });

  it('keeps binary output off a terminal', { tags: ['script'] }, () => {
    const command = `'${process.execPath}' core/bin/ric.js convert '${reportPath('plain')}' -o - --to png; echo status $?`;
    expect(tool('script', ['-qc', command, '/dev/null'], ROOT).toString()).toMatch(
      /would garble the terminal[^]*status 2/,
    );
  });
});

describe('the other commands', () => {
  it('info explains a file, in words or as JSON', async () => {
    expect((await ricInProcess(['info', reportPath('frames')])).out).toMatch(
      /Animation[^]*8×2 pixels, 50 bytes[^]*Parameter 0: frame, 0 to 1/,
    );
    expect(JSON.parse((await ricInProcess(['info', '--json', reportPath('font')])).out)).toMatchObject([
      { kind: 'font', bytes: 88, needsEnhanced: [{ code: 'font' }] },
    ]);
  });

  it('check fails for errors only', async () => {
    expect(await ricInProcess(['check', reportPath('plain'), reportPath('desc-mismatch')])).toMatchObject({
      status: 0,
      out: expect.stringContaining('no problems'),
    });
    expect(await ricInProcess(['check', reportPath('truncated')])).toMatchObject({
      status: 1,
      out: expect.stringMatching(/error at byte 22: .*\[truncated-record\]/),
    });
  });

  it('show draws two pixels to a character', () =>
    expect(ric(['show', reportPath('plain')]).out).toBe('▀▀▀▀▄▄▄▄\n'));

  it('has help with examples, and the version of both packages', () => {
    expect(ric(['convert', '--help'])).toMatchObject({
      status: 0,
      out: expect.stringContaining('Examples:'),
    });
    const versions = ['.', 'core'].map(
      (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')).version,
    );
    expect([...versions, ric(['--version']).out.trim()]).toEqual([VERSION, VERSION, VERSION]);
  });
});

describe('mistakes', () => {
  it.each([
    '',
    'paint a.ric',
    'convert a.ric',
    'convert a.ric -o a.xyz',
    'convert a.ric a.ric -o a.png',
    'convert a.ric -o a.png --scale 0',
    'convert a.ric -o a.png --arg 256=1',
    'show a.ric --arg 0=2147483648',
    'show a.ric --at 1',
    'show a.ric --firmware ev3',
    'show a.ric --text a --arg 0=1',
    'show - -',
  ])('"ric %s" is wrong usage', async (line) => {
    const { status, err } = await ricInProcess(line.split(' ').filter(Boolean), scratch({ 'a.ric': plain }));
    expect(status).toBe(2);
    expect(err).toMatch(/\w/);
    expect(err).not.toMatch(/^\s+at /m);
  });

  it('escapes control characters in names', () => {
    const { status, err } = ric(['info', 'a\x1b[2J\n.ric']);
    expect([status, err.split(': ')[1]]).toEqual([1, 'a\\u001b[2J\\u000a.ric']);
  });
});
