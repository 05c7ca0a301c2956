// Keys without Ctrl or Alt. Those with one belong to the native menu.
import { COMMAND_NAMES, commandOn, IS_MAC, type CommandName } from '../ipc';
import type { App } from '../state/commands';

export function commandsOfKey(key: string): CommandName[] {
  return COMMAND_NAMES.filter((name) => commandOn(name, IS_MAC).plainKeys?.includes(key));
}

/**
 * While a text is open, its keys are no shortcuts, wherever the focus has gone. With the Text tool and no selection,
 * a letter begins a text.
 */
export function isForText({ editing }: App, key: string): boolean {
  const { draft, editor } = editing.state;
  if (!draft) return false;
  const { floating, marquee } = draft.history.present;
  if (floating?.typing) return key.length === 1 || key === 'Backspace';
  return !marquee && editor!.isTicked('tool-text') && /^[\p{L}\p{N}]$/u.test(key);
}

/** Several commands may share a key, and the first that applies has it. */
export function commandForKey(app: App, key: string): CommandName | undefined {
  return isForText(app, key) ? undefined : commandsOfKey(key).find((name) => app.commands.applies(name));
}
