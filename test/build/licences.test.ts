import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { licencesOf } from '../../build/licences';
import { svgEngineFile } from '../../core/src/node/engine-file';

/** Rust compiles in the paths of source files, for its panic messages. Those from git have no version. */
function cratesIn(module: string) {
  const published = module.matchAll(/(?:registry\/src\/[\w.-]+|\/rust\/deps)\/([\w-]+?)-(\d+\.\d+\.\d+)/g);
  const fromGit = module.matchAll(/git\/checkouts\/([\w-]+)-\w{16}\/\w+\/(?:crates\/([\w-]+))?/g);
  return new Set([
    ...[...published].map(([, name, version]) => `${name} ${version}`),
    ...[...fromGit].map(([, repository, name]) => name ?? repository),
  ]);
}

it("has a notice for each crate that resvg's WebAssembly names, but for woff2-rs", () => {
  const crates = [...cratesIn(readFileSync(svgEngineFile(), 'latin1'))];
  expect(crates).toEqual(expect.arrayContaining(['tiny-skia 0.10.0', 'hashbrown 0.14.3', 'usvg-tree']));
  const noticed = licencesOf([])
    .split(/^[_=]{78}$/m)
    .filter((part) => /Permission is|Redistribution and use|Apache License|Mozilla Public License/.test(part))
    .flatMap((part) => [...part.matchAll(/^\* ([^(\n]+)/gm)].map(([, crate]) => crate!.trim()));
  expect(crates.filter((crate) => !noticed.includes(crate))).toEqual(['woff2-rs']);
});
