import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import axe from 'axe-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { App } from '../support/app';
import { startDisplay } from '../support/desktop';
import { launch, PLAIN_ART, WITH_INSPECTOR } from '../support/e2e';
import { reportBytes, reportPath, REPORTS, ROOT } from '../support/fixtures';
import { scratch } from '../support/system';

const widthOf = async (app: App, selector: string) =>
  Math.round((await app.page.locator(selector).boundingBox())!.width);

it('remembers the window, the panes, the view and recent items', async () => {
  const profile = scratch(WITH_INSPECTOR);
  const first = await launch([reportPath('plain')], { profile });
  await first.resize(1000, 640);
  await first.choose('Screen');
  await first.button('Details').click();
  const edge = (await first.page.getByRole('separator', { name: 'Gallery width' }).boundingBox())!;
  await first.page.mouse.move(edge.x, 300);
  await first.page.mouse.down();
  await first.page.mouse.move(edge.x + 100, 300, { steps: 4 });
  await first.page.mouse.up();
  const galleryWidth = await widthOf(first, '.gallery');
  expect(galleryWidth).toBeGreaterThan(340);
  await first.electron.close();

  const second = await launch([], { profile });
  await second.page.getByRole('button', { name: /^plain.ric/ }).click();
  await second.shows('plain.ric');
  expect(await second.page.evaluate(() => outerWidth)).toBe(1000);
  expect(await second.page.getByRole('radio', { name: 'Screen' }).isChecked()).toBe(true);
  expect([await widthOf(second, '.gallery'), await second.page.locator('.inspector').count()]).toEqual([
    galleryWidth,
    0,
  ]);
  await second.menu('View', 'Details');
  await expect.poll(() => widthOf(second, '.inspector')).toBe(320);
  expect(await widthOf(second, '.gallery')).toBe(galleryWidth);
});

it('opens its first window within a small screen', { tags: ['Xvfb'] }, async () => {
  // This display has no window manager, which would shrink the window itself.
  const display = await startDisplay('1024x768x24');
  onTestFinished(display.stop);
  const app = await launch([], { env: { DISPLAY: display.name } });
  const margins = await app.electron.evaluate(({ BrowserWindow, screen }) => {
    const { x, y, width, height } = BrowserWindow.getAllWindows()[0].getBounds();
    const area = screen.getPrimaryDisplay().workArea;
    return [x - area.x, y - area.y, area.x + area.width - x - width, area.y + area.height - y - height];
  });
  expect(Math.min(...margins), String(margins)).toBeGreaterThanOrEqual(0);
});

it('brings a crashed page back with its files, and can still be told to quit after giving up on it', async () => {
  const app = await launch([reportPath('plain')]);
  await app.shows('plain.ric');
  const textAfterCrash = await app.electron.evaluate(async ({ BrowserWindow }) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    const loaded = new Promise((resolve) => page.once('did-finish-load', () => resolve(0)));
    process.kill(page.getOSProcessId(), 'SIGKILL');
    await loaded;
    return page.executeJavaScript(
      `new Promise((resolve) => setInterval(() => document.querySelector('.stage-canvas') && resolve(document.body.innerText), 20))`,
    );
  });
  expect(textAfterCrash).toMatch(/plain.ric – RIC Viewer[^]*The window crashed and was restarted/);

  const main = app.electron.process();
  await app.electron.evaluate(async ({ BrowserWindow }) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    for (const awaited of ['did-finish-load', 'render-process-gone']) {
      const happened = new Promise((resolve) => page.once(awaited as any, resolve));
      process.kill(page.getOSProcessId(), 'SIGKILL');
      await happened;
    }
  });
  // The app heard of the last crash before this test did, so its message box is open.
  main.kill('SIGTERM');
  await expect.poll(() => main.exitCode).toBe(0);
});

describe('menus and keyboard', () => {
  it('greys and ticks its items, and has shortcuts that reach the canvas, a sheet of them, About and full screen', async () => {
    const app = await launch();
    const having = (property: 'enabled' | 'checked', ...ids: string[]) =>
      app.electron.evaluate(
        ({ Menu }, [key, names]) =>
          names.filter((id) => Menu.getApplicationMenu()!.getMenuItemById(id)![key]),
        [property, ids] as const,
      );
    const enabled = () => having('enabled', 'open-files', 'export', 'next-file', 'previous-file');
    expect(await enabled()).toEqual(['open-files']);
    await app.drop(scratch({ 'a.ric': reportBytes('desc-mismatch'), 'b.ric': '' }));
    await expect.poll(enabled).toEqual(['open-files', 'export', 'next-file']);
    await app.button('Export').click();
    await expect.poll(enabled).toEqual(['open-files']);
    await app.page.keyboard.press('Escape');
    await expect.poll(enabled).toContain('export');

    await app.resize(1000, 640);
    await expect.poll(() => app.text('.zoom-label')).toBe('3×');
    const control = process.platform === 'darwin' ? 'meta' : 'control';
    for (const [keyCode, zoom] of [
      ['=', '4×'],
      ['numadd', '6×'],
      ['Plus', '8×'],
      ['-', '6×'],
      ['1', '1×'],
      ['0', '3×'],
    ]) {
      await app.electron.evaluate(
        ({ BrowserWindow }, key) =>
          BrowserWindow.getAllWindows()[0].webContents.sendInputEvent({
            type: 'keyDown',
            keyCode: key[0],
            modifiers: [key[1] as any],
          }),
        [keyCode, control],
      );
      await expect.poll(() => app.text('.zoom-label'), { message: keyCode }).toBe(zoom);
    }
    expect(await app.page.evaluate(() => visualViewport!.scale * (outerWidth / innerWidth))).toBeCloseTo(
      1,
      1,
    );

    await app.choose('Screen');
    expect(await app.button('Details').getAttribute('title')).toMatch(/^Details \((Ctrl|Cmd)\+I\)$/);
    await app.button('Details').click();
    await expect
      .poll(() => having('checked', 'view-picture', 'view-screen', 'toggle-gallery', 'toggle-inspector'))
      .toEqual(['view-screen', 'toggle-gallery']);

    await app.menu('Help', 'Keyboard Shortcuts');
    await expect.poll(() => app.text('dialog')).toMatch(/Open Folder\s+(Ctrl|Cmd)ShiftO[^]*Full Screen/);
    await app.page.keyboard.press('Escape');
    await app.menu(process.platform === 'darwin' ? 'RIC Viewer' : 'Help', 'About RIC Viewer');
    await expect.poll(() => app.text('dialog')).toMatch(/Version \d/);
    await app.electron.evaluate(({ shell }) => {
      shell.openPath = async (path) => ((globalThis as any).opened = path) && 'No such program';
    });
    await app.button('Licences').click();
    await expect.poll(() => app.text('body')).toContain('No program could open the licences');
    const opened = () => app.electron.evaluate(() => (globalThis as any).opened);
    const licences = readFileSync(await opened(), 'utf8');
    for (const part of [
      'RIC Viewer',
      'react',
      'commander',
      'fontkit',
      'diff',
      'Arimo',
      'resvg',
      'libusb',
      'ImageMagick',
    ])
      expect(licences).toContain(`=\n${part}`);
    expect(licences).toMatch(/=\nresvg\n[^]*Mozilla Public License Version 2.0[^]*Exhibit B[^]*=\nlibusb/);
    await app.button("Chromium's Licences").click();
    await expect.poll(opened).toMatch(/\.html$/);
    expect(readFileSync(await opened(), 'utf8').includes('The Chromium Authors')).toBe(true);

    // There may be no window manager to grant full screen, so only the request is checked.
    const asked = await app.electron.evaluate(({ BrowserWindow, Menu }) => {
      const [window] = BrowserWindow.getAllWindows();
      let wanted;
      window.setFullScreen = (flag) => void (wanted = flag);
      const view = Menu.getApplicationMenu()!.items.find(({ label }) => label === '&View')!;
      view.submenu!.items.find(({ label }) => label === 'Full Screen')!.click(undefined, window);
      return wanted;
    });
    expect(asked).toBe(process.platform === 'darwin' ? undefined : true);
  });

  it('reaches every control by Tab, with visible focus, and confines a component that throws', async () => {
    const app = await launch([reportPath('frames')]);
    await app.shows('frames.ric');
    await app.option('font.ric').waitFor();
    const reached = new Set<string>();
    for (let press = 0; press < 45; press++) {
      await app.page.keyboard.press('Tab');
      const [name, isMarked] = await app.page.evaluate(() => {
        const element = document.activeElement as HTMLElement;
        const outlined = (candidate: Element | null) =>
          candidate !== null && getComputedStyle(candidate).outlineStyle !== 'none';
        const ring = element.querySelector('.cell[aria-selected=true]');
        const marked =
          element === document.body ||
          (ring ? getComputedStyle(ring).boxShadow.includes('2px') : outlined(element));
        return [element.ariaLabel ?? element.innerText, marked] as const;
      });
      expect(isMarked, name).toBe(true);
      reached.add(name);
    }
    expect([...reached]).toEqual(
      expect.arrayContaining([
        'Files',
        'Filter by name',
        'Gallery width',
        'Play on Brick',
        'frames.ric',
        'Colours',
        'Export',
        'Pause',
        'Frame',
      ]),
    );

    await app.select('ellipse.ric');
    await app.page.evaluate(() => {
      const { prototype } = CanvasRenderingContext2D;
      const { putImageData } = prototype;
      (window as any).mend = () => (prototype.putImageData = putImageData);
      prototype.putImageData = () => {
        throw new Error('Out of ink.');
      };
    });
    await app.select('plain.ric');
    await expect
      .poll(() => app.text('main'))
      .toMatch(/This part of the window failed\s+Out of ink[^]*8×2 pixels/);
    await app.page.evaluate(() => void (window as any).mend());
    await app.button('Try again').click();
    await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);
    expect(app.errors.splice(0).every((error) => error.includes('Out of ink'))).toBe(true);
  });
});

it('has no accessibility violations in either theme, and fits 720×480', async () => {
  const app = await launch();
  await app.page.evaluate(axe.source);
  const violations = (runOnly?: string[]) =>
    app.page.evaluate(async (rules) => {
      const options = { preload: false, resultTypes: ['violations'], runOnly: rules };
      const found = (await (window as any).axe.run(options)).violations;
      return found.map(({ id, nodes }: any) => `${id}: ${nodes.map(({ html }: any) => html).join(' ')}`);
    }, runOnly);
  const themes: ('light' | 'dark')[] = ['light', 'dark'];
  await app.setTheme(themes[0]);
  const check = async (state: string) => {
    await expect.poll(() => app.page.locator('[aria-busy=true]').count()).toBe(0);
    expect(await violations(), `${state}, ${themes[0]}`).toEqual([]);
    // A theme changes only colours. The next state starts in the theme that this one ends in.
    await app.setTheme(themes.reverse()[0]);
    expect(await violations(['color-contrast', 'link-in-text-block']), `${state}, ${themes[0]}`).toEqual([]);
  };
  await app.page.locator('.samples').waitFor();
  await check('empty');
  await app.drop(REPORTS);
  await app.select('frames.ric');
  for (const title of ['Records', 'Varmaps']) await app.openSection(title);
  await app.page.locator('#record-2').click();
  await check('records');
  for (const name of ['font.ric', 'not-a-picture.ric', 'truncated.ric']) {
    await app.select(name);
    await check(name);
  }
  await app.page.getByRole('tab', { name: 'Source' }).click();
  await app.page.locator('.source').waitFor();
  await check('source');

  await app.select('frames.ric');
  await app.menu('Edit', 'Edit Picture');
  await app.page.locator('.cm-content').waitFor();
  await check('editing the source');
  await app.page.getByRole('tab', { name: 'Details' }).click();
  await app.page.locator('#record-2').click();
  await check('editing a record');
  await app.button('Done').click();

  await app.resize(720, 480);
  const overflowing = () =>
    app.page
      .locator('.bar, .stage, .gallery-footer')
      .evaluateAll(
        (all) =>
          all.filter(
            (each) =>
              each.scrollWidth > each.clientWidth || each.getBoundingClientRect().right > innerWidth + 1,
          ).length,
      );
  await expect.poll(overflowing).toBe(0);
  for (const open of [
    () => app.menu('File', 'Export…'),
    () => app.menu('File', 'Export Gallery…'),
    () => app.menu('Help', 'Keyboard Shortcuts'),
    () => app.drop(join(ROOT, 'build/icons/app.png')),
  ]) {
    await open();
    await app.page.locator('dialog').waitFor();
    await check(await app.text('dialog h2'));
    await app.page.keyboard.press('Escape');
    await app.page.locator('dialog').waitFor({ state: 'detached' });
  }
});

it('confines the page to opened files and well-formed requests, without network, navigation, new windows, inline scripts or permissions', async () => {
  const app = await launch([scratch({ 'a.ric': '' })]);
  await app.shows('a.ric');
  const outcome = await app.page.evaluate(async (path) => {
    const { ric } = window as any;
    const refusal = (request: Promise<unknown>) =>
      request.then(String, ({ message }) => /refused/.test(message));
    return {
      node: [typeof (window as any).require, typeof (window as any).process, typeof ric.openDropped],
      unknownId: await ric.readFiles([12_345]),
      notAScript: await ric.readImport({ id: 0, name: 'a.png' }),
      unchosenFolder: await ric.writeExports([{ stem: 'a', format: 'png', bytes: new Uint8Array(1) }]),
      refused: [await refusal(ric.readFiles([path])), await refusal(ric.savePreferences({ view: 7 }))],
    };
  }, reportPath('plain'));
  expect(outcome).toEqual({
    node: ['undefined', 'undefined', 'undefined'],
    unknownId: [{ problem: 'This file is no longer open.' }],
    notAScript: { problem: 'This script has no folder to import from.' },
    unchosenFolder: [{ problem: 'No folder has been chosen.' }],
    refused: [true, true],
  });

  const fromAnotherWindow = await app.electron.evaluate(async ({ app, BrowserWindow }) => {
    const other = new BrowserWindow({
      show: false,
      webPreferences: { preload: `${app.getAppPath()}/preload.cjs` },
    });
    await other.loadURL('data:text/html,');
    return other.webContents
      .executeJavaScript('ric.readFiles([0]).catch((error) => error.message)')
      .finally(() => other.destroy());
  });
  expect(fromAnotherWindow).toContain("the sender is not the viewer's page");

  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as any).port}/`;

  const attempts = await app.page.evaluate(async (target) => {
    document.head.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    return [
      await fetch(target).then(String, () => 'blocked'),
      window.open(target),
      (window as any).ran,
      await Notification.requestPermission(),
    ];
  }, url);
  expect(attempts).toEqual(['blocked', null, undefined, 'denied']);

  // A navigation stops loading whether it is refused, fails or arrives.
  await app.electron.evaluate(async ({ BrowserWindow }, target) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    const stopped = new Promise<void>((resolve) =>
      page.once('will-frame-navigate', () => page.once('did-stop-loading', () => resolve())),
    );
    void page.executeJavaScript(`location.href = ${JSON.stringify(target)}`);
    await stopped;
  }, url);
  expect(await app.page.evaluate(() => location.protocol)).toBe('ric-viewer:');

  const inMain = await app.electron.evaluate(async ({ BrowserWindow }, target) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    const { sandbox, contextIsolation } = (page as any).getLastWebPreferences();
    return [
      sandbox,
      contextIsolation,
      page.session.isSpellCheckerEnabled(),
      await page.session.fetch(target).then(String, () => 'blocked'),
    ];
  }, url);
  expect([...inMain, requests]).toEqual([true, true, false, 'blocked', 0]);
  expect(app.errors.splice(0).join()).toContain('Content Security Policy');
});
