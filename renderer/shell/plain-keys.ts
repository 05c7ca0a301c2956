// Keys without Ctrl or Alt. Those with one belong to the native menu.
import { COMMAND_NAMES, commandOn, IS_MAC, type CommandName } from '../ipc';
import type { App } from '../state/commands';

export function commandsOfKey(key: string): CommandName[] {
  return COMMAND_NAMES.filter((name) => commandOn(name, IS_MAC).plainKeys?.includes(key));
}

/** While a text is open, its letters are no shortcuts, wherever the focus has gone. */
export function isForOpenText({ editing }: App, key: string): boolean {
  return (
    editing.draft?.history.present.floating?.typing !== undefined && (key.length === 1 || key === 'Backspace')
  );
}

/** Several commands may share a key, and the first that applies has it. */
export function commandForKey(app: App, key: string): CommandName | undefined {
  return isForOpenText(app, key) ? undefined : commandsOfKey(key).find((name) => app.commands.applies(name));
}
