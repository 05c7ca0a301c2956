import { parseCharacters } from 'ric-core/font';
import { expect, it } from 'vitest';
import { ALPHABETS } from '../../renderer/import/alphabets';

it.each([
  ['Digits and signs', '-12,5°+3.0%'],
  ['Czech', 'Příliš žluťoučký kůň úpěl ďábelské ódy'],
  ['German', 'Zwölf Boxkämpfer über den großen Deich'],
  ['Greek', 'Ξεσκεπάζω την ψυχοφθόρα βδελυγμίας'],
  ['Polish', 'Zażółć gęślą jaźń'],
  ['Russian', 'Съешь же ещё этих мягких булок'],
  ['Turkish', 'Pijamalı yağız şoföre çabucak güvendi'],
  ['Ukrainian', 'Ґанок, їжак і європейська юшка'],
])('writes %s', (name, text) => {
  const has = String.fromCodePoint(...parseCharacters(ALPHABETS[name]));
  expect([...text].filter((character) => !has.includes(character))).toEqual([]);
});

it('has only alphabets that fit a font', () => {
  for (const list of Object.values(ALPHABETS)) expect(parseCharacters(list).length).toBeLessThan(256);
});
