// Vite's own list of licences leaves out the workers, and makes a file for each bundle.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { ROOT } from './paths.js';
import { packageFile } from './runtime/processes.js';

const RULE = '='.repeat(78);

/** Its package holds no licence text, and its licence asks us to say where the source is. */
const RESVG = `SVG is drawn by resvg-js, copyright (c) 2021-present yisibl, under the licence below.
Its source is at https://github.com/thx/resvg-js`;

const LIBUSB = `libusb is part of the native module "usb", a separate file that you may replace with a build of your own.
Its source is in the npm package "usb" of the version named here, and at https://libusb.info`;

const WOFF2 = `The package woff2-encoder holds Google's decoders of WOFF2 and Brotli: copyright (c) 2013-2017 by the WOFF2
Authors, and (c) 2009, 2010, 2013-2016 by the Brotli Authors. Both are under the MIT licence, whose text stands with that package.`;

const CHROMIUM =
  'The licences of Chromium and its parts are in LICENSES.chromium.html, which the other button in About opens.';

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8').trim();

/** Adds the folder of every package that has code in the bundle to `folders`. */
export function notePackages(folders: Set<string>): Plugin {
  return {
    name: 'note-packages',
    generateBundle(_, bundle) {
      for (const id of Object.values(bundle).flatMap((file) => ('moduleIds' in file ? file.moduleIds : []))) {
        const [folder] = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(normalizePath(id)) ?? [];
        if (folder) folders.add(folder);
      }
    },
  };
}

/** One text with our licence, those of the packages in these folders, and those of what is compiled into them. */
export function licencesOf(folders: Iterable<string>): string {
  const engine = dirname(createRequire(import.meta.url).resolve('@imagemagick/magick-wasm'));
  return [
    section('RIC Viewer', read(ROOT, 'LICENSE')),
    section('Electron', read(packageFile('electron', 'LICENSE')), CHROMIUM),
    ...new Set([...folders].map(packageSection).sort()),
    section('Arimo, the font for text in SVG', read(ROOT, 'core', 'assets', 'Arimo-OFL.txt')),
    section('resvg', RESVG, read(ROOT, 'build', 'packaging', 'MPL-2.0.txt')),
    section('The Rust crates in resvg', read(ROOT, 'build', 'packaging', 'resvg-crates.txt')),
    section('libusb', LIBUSB, read(packageFile('usb', 'libusb/COPYING'))),
    section('WOFF2 and Brotli', WOFF2),
    section('ImageMagick and its libraries', read(engine, '..', 'NOTICE')),
  ].join('\n');
}

function packageSection(folder: string): string {
  const manifest = JSON.parse(read(folder, 'package.json')) as {
    name: string;
    version: string;
    license?: string;
    main?: string;
  };
  const { name, version, license = 'see below', main = 'index.js' } = manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => read(folder, entry.name));
  return section(`${name} ${version} (${license})`, ...(texts.length > 0 ? texts : [headerOf(folder, main)]));
}

/** A package with no licence file may have the text in the comment that its code starts with. */
function headerOf(folder: string, main: string): string {
  const [header = ''] = /^(\/\/.*\r?\n)+/.exec(read(folder, main)) ?? [];
  return header.replace(/^\/\/ ?/gm, '').trim() || 'The package names its licence, but holds no text of it.';
}

function section(title: string, ...paragraphs: string[]): string {
  return `${RULE}\n${title}\n${RULE}\n\n${paragraphs.join('\n\n')}\n`;
}
