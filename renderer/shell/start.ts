import { Commands, type App } from '../state/commands';
import type { Host } from '../state/host';
import { createStores } from '../state/stores';
import { perform } from './actions';
import { handleEvent } from './events';

/** Makes the stores and joins them to the main process. It touches no DOM, so tests run it in Node. */
export async function startApp(host: Host): Promise<App> {
  const startup = await host.ipc.start();
  const stores = createStores(host, startup);
  const app: App = { ...stores, commands: new Commands(stores, (name) => perform(app, name)) };
  const { gallery, display, dialogs, inspector, camera, focus, brick, editing, preferences, stepping } = app;
  const read = [gallery, display, dialogs, inspector, camera, focus, brick, editing, preferences, stepping];
  app.commands.showInMenus(...read);
  for (const event of startup.events) handleEvent(app, event);
  host.ipc.onEvent((event) => handleEvent(app, event));
  return app;
}
