import { analyse, fieldsOf, parseRic } from 'ric-core';
import { analyseBriefly, referenceIn } from 'ric-core/internal';
import { expect, it } from 'vitest';
import { referencesOf } from '../../../core/src/format/argument-references';
import { fromBase64, recordedScreens } from '../../support/fixtures';

const files = [...recordedScreens('conformance'), ...recordedScreens('reports')].map(({ ric }) =>
  parseRic(fromBase64(ric)),
);

it('tells of a file what the full analysis does', () => {
  const kinds = new Set();
  for (const file of files) {
    const { kind, guess, parameters, diagnostics } = analyse(file);
    const seen = analyseBriefly(file);
    expect({ ...seen, parameters: seen.parameters.toSorted((a, b) => a - b) }).toEqual({
      kind,
      guess,
      parameters: parameters.map(({ index }) => index),
      problem: diagnostics.find(({ severity }) => severity !== 'info'),
    });
    kinds.add(kind);
  }
  expect(kinds.size).toBeGreaterThanOrEqual(6);
});

it('finds the references among all fields of a record', () => {
  const records = files.flatMap(({ ops }) => ops);
  const expected = records.map((op) =>
    fieldsOf(op)
      .filter(({ word, isValue }) => isValue && referenceIn(word))
      .map(({ name, word }) => ({ field: name, word, ...referenceIn(word) })),
  );
  expect(expected.flat().length).toBeGreaterThan(100);
  expect(records.map(referencesOf)).toEqual(expected);
});
