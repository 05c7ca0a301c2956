import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SettingsStore } from '../../electron/settings/store';
import { ROOT } from '../support/fixtures';
import { scratch } from '../support/system';

// One file for each version that was ever released. They must never be edited.
const VERSION_1 = readFileSync(join(ROOT, 'test/fixtures/settings/version-1.json'), 'utf8');

function open(content?: string | Uint8Array) {
  const folder = scratch(content === undefined ? {} : { 'settings.json': content });
  const told: string[] = [];
  const path = join(folder, 'settings.json');
  return { folder, path, told, store: new SettingsStore(path, (message) => told.push(message)) };
}

it.each([
  ['as written', VERSION_1],
  ['saved again by Notepad', Buffer.from(`\uFEFF${VERSION_1.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('opens version 1 whole, %s', (_, content) => {
  const { store, told } = open(content);
  expect([store.current, told]).toEqual([JSON.parse(VERSION_1), []]);
});

it('starts from defaults, and fills in fields that a file lacks', () => {
  expect(open().store.current).toMatchObject({ version: 1, recent: [], preferences: { view: 'picture' } });
  expect(open('{"version":1,"preferences":{"grid":false}}').store.current.preferences).toMatchObject({
    grid: false,
    sort: 'name',
  });
});

it.each([
  ['', 'not valid JSON'],
  ['7', 'its content is not'],
  ['{"version":2}', 'from a newer version'],
  ['{"version":1,"preferences":{"view":7}}', '“preferences.view” is not'],
])('sets %j aside, and says why', (content, cause) => {
  const { folder, told } = open(content);
  expect(told).toEqual([expect.stringMatching(`${cause}.* It was kept as`)]);
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual([content]);
});

it('saves changes', () => {
  const { store, path, folder } = open(VERSION_1);
  store.update({ recent: ['/a'] });
  store.flush();
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({ ...JSON.parse(VERSION_1), recent: ['/a'] });
  expect(readdirSync(folder)).toEqual(['settings.json']);
});
