import type { App } from './app';

/** Electron 33 has only `readImage`, and Electron 45 only the `read` that gives items. */
export function copiedImageSize(app: App) {
  return app.electron.evaluate(async ({ clipboard, nativeImage }) => {
    if ('readImage' in clipboard) return (clipboard as any).readImage().getSize();
    const item = (await clipboard.read()).find(({ types }) => types.includes('image/png'));
    const png = await item?.getType('image/png');
    return png && nativeImage.createFromBuffer(Buffer.from(await png.arrayBuffer())).getSize();
  });
}
