import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launch } from '../support/e2e';
import { bytesOf, ROOT } from '../support/fixtures';
import { scratch } from '../support/system';

it('discards only one of two drafts on a double click', async () => {
  const draft = JSON.parse(
    Buffer.from(bytesOf(join(ROOT, 'test/fixtures/unsaved/version-1.json'))).toString(),
  );
  const profile = scratch({
    'unsaved/new.json': JSON.stringify({ ...draft, name: 'new.ric' }),
    'unsaved/old.json': JSON.stringify({ ...draft, name: 'old.ric', time: 1 }),
  });
  const app = await launch([], { profile });
  await app.button('Discard').click();
  await app.page.getByRole('dialog', { name: 'old.ric' }).waitFor();
  await app.button('Discard').hover();
  await app.page.mouse.down({ clickCount: 2 });
  await app.page.mouse.up({ clickCount: 2 });
  await app.button('Restore').click();
  await app.shows('• old.ric');
  expect(readdirSync(join(profile, 'unsaved'))).not.toContain('new.json');
});
