import { expect, it } from 'vitest';
import { launch } from '../support/e2e';
import { reportBytes } from '../support/fixtures';
import { scratch } from '../support/system';

it('greys in the menu what cannot be done now, and ticks what is chosen', async () => {
  const app = await launch();
  const watched = ['open-files', 'export', 'export-gallery', 'close-files', 'next-file', 'previous-file'];
  const having = (property: 'enabled' | 'checked', ids: string[]) =>
    app.electron.evaluate(
      ({ Menu }, [key, names]) => names.filter((id) => Menu.getApplicationMenu()!.getMenuItemById(id)![key]),
      [property, ids] as const,
    );
  const enabled = () => having('enabled', watched);
  expect(await enabled()).toEqual(['open-files']);

  await app.drop(scratch({ 'a.ric': reportBytes('plain'), 'b.ric': 'text\n' }));
  await expect.poll(enabled).toEqual(['open-files', 'export', 'export-gallery', 'close-files', 'next-file']);
  await app.button('Export').click();
  await expect.poll(enabled).toEqual(['open-files']);
  await app.page.keyboard.press('Escape');
  await app.select('b.ric');
  await expect.poll(enabled).toEqual(['open-files', 'export-gallery', 'close-files', 'previous-file']);

  await app.choose('Screen');
  expect(await app.button('Inspector').getAttribute('title')).toMatch(/^Inspector \((Ctrl|Cmd)\+I\)$/);
  await app.button('Inspector').click();
  await expect
    .poll(() => having('checked', ['view-picture', 'view-screen', 'toggle-gallery', 'toggle-inspector']))
    .toEqual(['view-screen', 'toggle-gallery']);
});
