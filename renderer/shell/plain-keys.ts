// Keys without Ctrl or Alt. Those with one belong to the native menu.
import { COMMAND_NAMES, commandOn, IS_MAC, type CommandName } from '../ipc';
import type { App } from '../state/commands';

export function commandsOfKey(key: string): CommandName[] {
  return COMMAND_NAMES.filter((name) => commandOn(name, IS_MAC).plainKeys?.includes(key));
}

/** Several commands may share a key, and the first that applies has it. */
export function commandForKey({ commands }: App, key: string): CommandName | undefined {
  return commandsOfKey(key).find((name) => commands.applies(name));
}
