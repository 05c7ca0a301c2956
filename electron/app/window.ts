import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen } from 'electron';
import { clamp } from 'ric-core/internal';
import type { LeaveGuard } from '../safekeeping/leave-guard';
import type { WindowPlace } from '../settings/schema';
import type { SettingsStore } from '../settings/store';
import { PAGE_URL } from './page';

const DEFAULT_SIZE = { width: 1200, height: 760 };
const LEAST_SIZE = { minWidth: 720, minHeight: 480 };
/** On Linux the window manager puts its frame around the size that is asked for. */
const FRAME = process.platform === 'linux' ? { width: 16, height: 48 } : { width: 0, height: 0 };

/** Opens the window where it was last, and keeps track of where it goes. */
export function createWindow(settings: SettingsStore): BrowserWindow {
  const place = settings.current.window;
  const window = new BrowserWindow({
    ...(place ? visibleBounds(place) : firstSize()),
    ...LEAST_SIZE,
    title: app.name,
    // The page's own background, so that nothing flashes while it loads.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#232427' : '#f7f7f5',
    ...(process.platform === 'linux' && { icon: join(app.getAppPath(), 'icon.png') }),
    webPreferences: {
      preload: join(app.getAppPath(), 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  void window.loadURL(PAGE_URL);
  if (place?.maximized) window.maximize();

  const remember = (): void =>
    settings.update({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } });
  window.on('resize', remember).on('move', remember).on('close', remember);
  return window;
}

/** Closing and quitting wait while the page asks about unsaved edits. A page that hangs holds up neither. */
export function askBeforeClosing(window: BrowserWindow, guard: LeaveGuard): void {
  let isQuitting = false;
  let isHung = false;
  const noteQuitting = (): void => void (isQuitting = true);
  app.on('before-quit', noteQuitting);
  window.on('closed', () => app.off('before-quit', noteQuitting));
  window.on('unresponsive', () => (isHung = true)).on('responsive', () => (isHung = false));
  window.on('close', (event) => {
    if (guard.editedId === undefined || isHung) return;
    event.preventDefault();
    const goOn = isQuitting ? () => app.quit() : () => window.close();
    isQuitting = false;
    if (window.isMinimized()) window.restore();
    void guard.mayLeave().then((mayLeave) => mayLeave && goOn());
  });
}

/** Not every version of Electron shrinks a new window to fit a small screen. */
function firstSize(): Electron.Size {
  const area = screen.getPrimaryDisplay().workAreaSize;
  return {
    width: clamp(area.width - FRAME.width, LEAST_SIZE.minWidth, DEFAULT_SIZE.width),
    height: clamp(area.height - FRAME.height, LEAST_SIZE.minHeight, DEFAULT_SIZE.height),
  };
}

/** The display that it was on may be gone, or smaller. */
function visibleBounds(place: WindowPlace): Electron.Rectangle {
  const area = screen.getDisplayMatching(place).workArea;
  const width = clamp(place.width, LEAST_SIZE.minWidth, area.width);
  const height = clamp(place.height, LEAST_SIZE.minHeight, area.height);
  const x = clamp(place.x, area.x, area.x + area.width - width);
  const y = clamp(place.y, area.y, area.y + area.height - height);
  return { x, y, width, height };
}
