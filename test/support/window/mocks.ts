// Puts memory in place of Electron, the disk and the devices. It must be loaded before anything that uses them.
import { vi } from 'vitest';

const mock = vi.hoisted(
  () => (part: 'FS' | 'FS_PROMISES' | 'FILE_SOURCE' | 'WRITE_WHOLE' | 'FLUSH') => async (original: any) => {
    const memory = await import('./memory-fs');
    return memory.rerouted(await original(), memory[part]);
  },
);

vi.mock('node:fs', mock('FS'));
vi.mock('node:fs/promises', mock('FS_PROMISES'));
vi.mock('../../../core/src/node/file-source', mock('FILE_SOURCE'));
vi.mock('../../../core/src/node/write-whole', mock('WRITE_WHOLE'));
vi.mock('../../../core/src/node/flush', mock('FLUSH'));

vi.mock('node:timers/promises', async () => {
  const { nextTask } = await import('./tasks');
  return { setTimeout: nextTask, setImmediate: nextTask };
});

// Node inflates on other threads, which takes real time.
vi.mock('../../../core/src/zip/read-zip', async (original) => {
  const [zip, { track }] = [await original<any>(), await import('./tasks')];
  const tracked = (entry: any) => ({ ...entry, open: (cap: unknown) => track(entry.open(cap)) });
  return {
    ...zip,
    readZip: async (...args: unknown[]) => (await zip.readZip(...args)).map(tracked),
    async *entriesIn(...args: unknown[]) {
      for await (const entry of zip.entriesIn(...args)) yield tracked(entry);
    },
  };
});

vi.mock('ric-core/node', async (original) => {
  const { current } = await import('./current');
  return {
    ...(await original<object>()),
    listUsbBricks: async () => current.main.cables.listUsb(),
    openUsbLink: async ({ brick }: { brick?: string } = {}) => current.main.cables.open({ address: brick }),
    openSerialLink: async (port: string) => current.main.cables.open({ port }),
  };
});

vi.mock('electron', () => import('./fake-electron'));

vi.mock('../../../electron/app/menus', () => ({
  Menus: class {
    build() {}
    refresh() {}
    offer() {}
    notePanel() {}
    popUp() {}
  },
}));

vi.mock('../../../renderer/workers/image-engine', () => import('../../../core/src/node/image-engine'));
