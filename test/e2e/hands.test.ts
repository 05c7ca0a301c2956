import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { App } from '../support/app';
import { paneSteps, SEEDED } from '../support/arbitraries';
import { launch } from '../support/e2e';
import { reportBytes, REPORTS } from '../support/fixtures';
import { scratch } from '../support/system';

const widthOf = (app: App, side: string) =>
  app.page.evaluate((name) => document.querySelector(`.${name}`)?.clientWidth ?? 0, side);

async function dragDivider(app: App, side: string, to: number) {
  const { mouse } = app.page;
  await mouse.move((await app.page.getByRole('separator', { name: side }).boundingBox())!.x, 200);
  await mouse.down();
  await mouse.move(to, 200, { steps: 2 });
  await mouse.up();
}

it('browses with the arrows after a click or an opening but not after Tab, and strands no pane', async () => {
  const frames = reportBytes('frames');
  const app = await launch([
    scratch(Object.fromEntries([...'abcdefg'].map((name) => [`${name}.ric`, frames]))),
  ]);
  await browseWithArrows(app);
  await dragAndTogglePanes(app);
});

it('plays and zooms a sample, then selects files and records, and steps back with Escape', async () => {
  const app = await launch();
  await playAndZoomSample(app);
  await app.drop(REPORTS);
  await app.shows('arg16.ric');
  await selectAndStepBack(app);
});

async function browseWithArrows(app: App) {
  const { keyboard } = app.page;
  const screen = app.page.getByRole('radio', { name: 'Screen' });
  await app.shows('a.ric');
  for (const [control, next] of [
    [screen, 'b'],
    [app.page.getByRole('slider', { name: 'Frame' }), 'c'],
    [app.page.getByRole('tab', { name: 'Details' }), 'd'],
    [app.page.getByLabel('Thumbnail size'), 'e'],
  ] as const) {
    await control.click();
    await keyboard.press('ArrowRight');
    await app.shows(`${next}.ric`);
  }
  await app.page.getByLabel('Colours').focus();
  await keyboard.press('ArrowRight');
  await app.shows('f.ric');
  expect([await screen.isChecked(), await app.page.getByLabel('Colours').inputValue()]).toEqual([
    true,
    'plain',
  ]);

  await app.button('Gallery').focus();
  await keyboard.press('Tab');
  await keyboard.press('ArrowLeft');
  expect([await screen.isChecked(), await app.page.title()]).toEqual([false, 'f.ric – RIC Viewer']);
  await app.drop(REPORTS);
  await app.shows('arg16.ric');
  await app.option('ellipse.ric').waitFor();
  await keyboard.press('ArrowRight');
  await app.shows('desc-mismatch.ric');
}

async function dragAndTogglePanes(app: App) {
  await app.emulateSize(1200, 600);
  await dragDivider(app, 'inspector', 800);
  await dragDivider(app, 'gallery', 1190);
  expect(await widthOf(app, 'inspector')).toBe(399);
  await dragDivider(app, 'inspector', 1190);
  expect(await widthOf(app, 'inspector')).toBe(0);
  await app.menu('View', 'Details');
  await expect.poll(() => widthOf(app, 'inspector')).toBe(399);

  for (const { action, side, amount } of fc.sample(paneSteps, { ...SEEDED, numRuns: 14 })) {
    const button = app.button(side === 'gallery' ? 'Gallery' : 'Details');
    if (action === 'resize') await app.emulateSize(720 + amount, 600);
    else if (action === 'toggle' || (await widthOf(app, side)) === 0) await button.click();
    else await dragDivider(app, side, amount);
    expect((await widthOf(app, side)) >= 150).toBe((await button.getAttribute('aria-pressed')) === 'true');
    await expect.poll(() => widthOf(app, 'canvas-pane')).toBeGreaterThanOrEqual(290);
  }
}

async function playAndZoomSample(app: App) {
  const stopEmulating = await app.emulateSize(1200, 730);
  const onCard = await app.page
    .locator('.samples canvas')
    .first()
    .evaluate((canvas) => canvas.style.color);
  await app.button('An animation').click();
  await app.button('Pause').waitFor();
  expect((await app.thumbnail((await app.names())[0]!))!.paper).toBe(onCard);
  await app.page.keyboard.press(' ');
  await app.button('Play').waitFor();

  const grid = () => app.button('Pixel grid, when close enough').getAttribute('aria-pressed');
  const point = await app.pointOf(80, 10);
  expect([await app.text('.zoom-label'), await grid()]).toEqual(['5×', 'false']);
  await app.page.mouse.dblclick(...point);
  await app.page.mouse.move(point[0] + 1, point[1]);
  expect([await app.text('.zoom-label'), await grid()]).toEqual(['15×', 'true']);
  expect(await app.text('.status-bar')).toContain('x 80, y 10');
  await app.page.mouse.dblclick(...point);
  expect(await app.text('.zoom-label')).toBe('5×');

  await app.electron.evaluate(({ Menu }) => {
    Menu.prototype.popup = function () {
      this.getMenuItemById('zoom-actual')!.click();
    };
  });
  await app.canvas.click({ button: 'right' });
  await expect.poll(() => app.text('.zoom-label')).toBe('1×');
  await app.page.keyboard.press('0');
  await stopEmulating();
}

async function selectAndStepBack(app: App) {
  const { keyboard, mouse } = app.page;
  const selectedText = () => app.page.evaluate(() => getSelection()!.toString().trim());
  await keyboard.press('Escape');
  await app.select('desc-mismatch.ric');
  expect(
    await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isMenuBarVisible()),
  ).toBe(true);
  await app.page.locator('.summary h2').click({ clickCount: 3 });
  expect(await selectedText()).toBe('Picture');
  await mouse.click(...(await app.pointOf(0, 0)));
  expect([await selectedText(), await app.page.locator('.record-outline, .hex-view').count()]).toEqual([
    '',
    0,
  ]);

  await app.page.getByRole('searchbox').fill('m');
  await app.select('desc-mismatch.ric');
  await keyboard.press('ControlOrMeta+a');
  expect([await selectedText(), await app.text('.status-bar')]).toEqual([
    '',
    expect.stringContaining('6 selected'),
  ]);
  await app.resize(900, 480);
  await app.openSection('Records');
  await app.page
    .getByRole('tabpanel')
    .first()
    .evaluate((panel) => panel.scrollTo(0, 0));
  await expect.poll(async () => (await app.paintedBox()).height).toBeLessThan(300);
  await mouse.click(...(await app.pointOf(0, 0)));
  await expect
    .poll(() =>
      app.page.locator('.hex-view').evaluate((view) => view.getBoundingClientRect().top < innerHeight),
    )
    .toBe(true);

  await app.electron.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].isFullScreen = () => true;
    BrowserWindow.getAllWindows()[0].setFullScreen = (flag) => void ((globalThis as any).fullScreen = flag);
  });
  const state = async () => [
    await app.page.locator('.record-outline').count(),
    /selected/.test(await app.text('.status-bar')),
    await app.page.getByRole('searchbox').inputValue(),
    await app.electron.evaluate(() => (globalThis as any).fullScreen),
  ];
  for (const expected of [
    [0, true, 'm', undefined],
    [0, false, 'm', undefined],
    [0, false, '', undefined],
    [0, false, '', false],
  ]) {
    await keyboard.press('Escape');
    await expect.poll(state).toEqual(expected);
  }
}
