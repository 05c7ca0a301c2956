import { join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import { ROOT } from './fixtures';

export const APP_FOLDER = join(ROOT, 'dist/app');

export function electronPath() {
  const path = process.env.RIC_ELECTRON_PATH;
  if (!path)
    throw new Error('Run this through npm (npm test, npm run bench), which obtains Electron and a display.');
  return path;
}

export interface LaunchOptions {
  /** The folder for settings. */
  profile: string;
  switches?: string[];
  cwd?: string;
  env?: Record<string, string>;
  executablePath?: string;
}

/**
 * The debugger interrupts a busy main process to evaluate, and the result may then be collected as garbage before
 * it is sent. So each function waits for a task of its own.
 */
function evaluateBetweenTasks(electron: ElectronApplication) {
  const evaluate = electron.evaluate.bind(electron);
  electron.evaluate = (action: any, argument?: any) => {
    const body = `return new Promise((resolve) => setImmediate(resolve)).then(() => (${action})(electron, argument))`;
    return evaluate(new Function('electron', 'argument', body) as any, argument) as any;
  };
}

/** The real app in real Electron, and the things that a person does with it. */
export class App {
  /** Everything that the page reported as an error. */
  readonly errors: string[] = [];

  constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
  ) {
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  static async launch(
    args: string[],
    { profile, switches = [], cwd, env, executablePath = electronPath() }: LaunchOptions,
  ) {
    const electron = await _electron.launch({
      executablePath,
      args: [...switches, `--user-data-dir=${profile}`, APP_FOLDER, ...args],
      cwd,
      env: { ...process.env, ...env } as any,
      colorScheme: null,
    });
    evaluateBetweenTasks(electron);
    const app = new App(electron, await electron.firstWindow());
    await app.page.locator('.welcome, .panes').waitFor();
    await app.page.waitForFunction(() => !document.querySelector('.side-pane:empty'));
    return app;
  }

  get canvas() {
    return this.page.locator('.stage-canvas');
  }

  get files() {
    return this.page.getByRole('listbox', { name: 'Files' });
  }

  option(name: string) {
    return this.files.getByRole('option', { name, exact: true });
  }

  /** The picture that is painted for a file, if any: its size in device pixels, its place, and two of its colours. */
  async thumbnail(name: string) {
    await this.option(name).and(this.page.locator('[aria-busy=false]')).waitFor();
    return this.option(name).evaluate((cell) => {
      const canvas = cell.parentElement!.querySelector('canvas')!;
      const [own, row] = [cell, canvas].map((element) => element.getBoundingClientRect());
      const [from, span] = [own.x - row.x, own.width].map((length) => Math.round(length * devicePixelRatio));
      const { data } = canvas.getContext('2d')!.getImageData(from, 0, span, canvas.height);
      const opaque = [...Array(data.length / 4).keys()].filter((at) => data[at * 4 + 3] === 255);
      if (opaque.length === 0) return undefined;
      const [first, last] = [opaque[0], opaque.at(-1)!];
      const margin = Math.round(2 * devicePixelRatio);
      const [left, top] = [first % span, Math.floor(first / span)];
      const width = (last % span) + 1 - left;
      return {
        width: width - 2 * margin,
        height: opaque.length / width - 2 * margin,
        centre: {
          x: row.x + (from + left + width / 2) / devicePixelRatio,
          y: row.y + (top + opaque.length / width / 2) / devicePixelRatio,
        },
        paper: `rgb(${data.slice(first * 4, first * 4 + 3).join(', ')})`,
        darkest: opaque.reduce((least, at) => Math.min(least, data[at * 4]), 255),
      };
    });
  }

  /** The names of the thumbnails that exist, in order. Cells are reused, so they are found and read in one go. */
  names() {
    return this.files.evaluateAll((lists) =>
      lists
        .flatMap((list) => [...list.querySelectorAll('[role=option]')])
        .sort((a, b) => Number(a.ariaPosInSet) - Number(b.ariaPosInSet))
        .map((option) => option.querySelector('.cell-name')!.textContent),
    );
  }

  text(selector: string) {
    return this.page
      .locator(selector)
      .evaluateAll((all) => all.map((each) => (each as HTMLElement).innerText).join('\n'));
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async shows(name: string) {
    await this.page.waitForFunction((title) => document.title.startsWith(title), `${name} – `);
  }

  /** Finds a file by the filter if need be, clicks it and waits until it shows. */
  async select(name: string) {
    if ((await this.option(name).count()) === 0) await this.page.getByRole('searchbox').fill(name);
    await this.option(name).first().click();
    await this.shows(name);
  }

  choose(name: string) {
    return this.page.getByRole('radio', { name, exact: true }).check();
  }

  /** Editing closes it in a narrow window. */
  async showInspector() {
    const toggle = this.button('Details');
    if ((await toggle.getAttribute('aria-pressed')) === 'false') await toggle.click();
  }

  async openSection(title: string) {
    const toggle = this.page.getByRole('region', { name: title }).getByRole('heading').getByRole('button');
    if ((await toggle.getAttribute('aria-expanded')) === 'false') await toggle.click();
  }

  /** Clicks through the native menu, by labels. */
  menu(...labels: string[]) {
    return this.electron.evaluate(({ Menu }, path) => {
      let item: any = { submenu: Menu.getApplicationMenu() };
      for (const label of path)
        item = item.submenu.items.find((each: any) => each.label.replace('&', '') === label);
      item.click();
    }, labels);
  }

  /** Native file dialogs cannot be driven, so this answers them as if the user had chosen `paths`. */
  answerDialogs(...paths: string[]) {
    return this.electron.evaluate(({ dialog }, filePaths) => {
      const answer = async (_: unknown, { defaultPath }: any) => {
        (globalThis as any).dialogPath = defaultPath;
        return { canceled: filePaths.length === 0, filePaths, filePath: filePaths[0] };
      };
      Object.assign(dialog, { showOpenDialog: answer, showSaveDialog: answer });
    }, paths);
  }

  /** What the last dialog that was answered had proposed. */
  lastDialogPath() {
    return this.electron.evaluate(() => (globalThis as any).dialogPath);
  }

  /** Drags real files over the window, through the browser's own input, and returns what drops them. */
  dragOver(...files: string[]) {
    return this.dragOverAt({ x: 400, y: 300 }, files);
  }

  async dragOverAt(point: { x: number; y: number }, files: string[]) {
    const devtools = await this.page.context().newCDPSession(this.page);
    const send = (type: any) =>
      devtools.send('Input.dispatchDragEvent', {
        type,
        ...point,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    await send('dragEnter');
    await send('dragOver');
    return () => send('drop');
  }

  async drop(...files: string[]) {
    await (
      await this.dragOver(...files)
    )();
  }

  /** A test may ask for 1000×700 at most, which is all that a small screen has room for. */
  async resize(width: number, height: number) {
    await this.electron.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setSize(size[0], size[1]),
      [width, height],
    );
    await this.page.waitForFunction((wanted) => Math.abs(innerWidth - wanted) < 20, width);
  }

  /** Lays the page out at a size that the screen need not have room for. The real mouse cannot follow. Returns what undoes it. */
  async emulateSize(width: number, height: number) {
    const devtools = await this.page.context().newCDPSession(this.page);
    await devtools.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor: 0,
      mobile: false,
    });
    await this.page.waitForFunction((wanted) => innerWidth === wanted, width);
    return () => devtools.send('Emulation.clearDeviceMetricsOverride');
  }

  async setTheme(theme: 'light' | 'dark') {
    await this.electron.evaluate(({ nativeTheme }, source) => void (nativeTheme.themeSource = source), theme);
    await this.page.waitForFunction((name) => matchMedia(`(prefers-color-scheme: ${name})`).matches, theme);
  }

  /** Where on the canvas anything is painted, in device pixels. */
  paintedBox() {
    return this.canvas.evaluate((stage) => {
      const whole = stage.getBoundingClientRect();
      const painted = stage.querySelector('canvas')?.getBoundingClientRect() ?? new DOMRect(whole.x, whole.y);
      const [left, top] = [Math.max(painted.left, whole.left), Math.max(painted.top, whole.top)];
      const [right, bottom] = [Math.min(painted.right, whole.right), Math.min(painted.bottom, whole.bottom)];
      const [x, y, width, height] = [left - whole.x, top - whole.y, right - left, bottom - top].map(
        (length) => Math.round(length * devicePixelRatio),
      );
      return { x, y, width, height };
    });
  }

  /** The canvas's pixels read back as rows of `#` and `.`, given how many picture pixels wide the paper is. */
  art(columns = 100) {
    return this.canvas.evaluate((stage, count) => {
      const [canvas, ...tints] = stage.querySelectorAll('canvas');
      if (canvas?.width !== count) return [`${canvas?.width} pixels for ${count}`];
      const context = new OffscreenCanvas(count, canvas.height).getContext('2d')!;
      const own = canvas.getBoundingClientRect();
      for (const layer of [canvas, ...tints]) {
        const { x, y } = layer.getBoundingClientRect();
        const [left, top] = [x - own.x, y - own.y].map((length) => Math.round((length * count) / own.width));
        context.drawImage(layer, left, top);
      }
      const { data } = context.getImageData(0, 0, count, canvas.height);
      return Array.from({ length: canvas.height }, (_, row) =>
        Array.from({ length: count }, (_, x) => (data[(row * count + x) * 4 + 1] < 110 ? '#' : '.')).join(''),
      );
    }, columns);
  }

  /** The page position of the middle of a pixel, while the whole screen is in view. */
  async pointOf(x: number, y: number) {
    const [box, bounds] = [await this.paintedBox(), (await this.canvas.boundingBox())!];
    const ratio = await this.page.evaluate(() => devicePixelRatio);
    const scale = box.width / 100;
    return [
      bounds.x + (box.x + (x + 0.5) * scale) / ratio,
      bounds.y + (box.y + (63.5 - y) * scale) / ratio,
    ] as const;
  }
}
