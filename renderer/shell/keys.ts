import { COMMAND_NAMES, commandOn, ipc, IS_MAC } from '../ipc';
import { runCommand } from '../state/commands';

/** Keys with a modifier belong to the native menu. */
const BY_PLAIN_KEY = new Map(
  COMMAND_NAMES.flatMap(
    (name) => commandOn(name, IS_MAC).plainKeys?.map((key) => [key, name] as const) ?? [],
  ),
);

function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element &&
    target.matches('input:not([type=radio], [type=checkbox], [type=range]), select')
  );
}

export function listenToKeys(): void {
  window.addEventListener('keydown', (event) => {
    const command = BY_PLAIN_KEY.get(event.key);
    const owners = event.key.startsWith('Arrow') ? 'dialog, input, .inspector' : 'dialog';
    const isTaken = event.defaultPrevented || isTyping(event) || (event.target as Element).closest(owners);
    if (!command || isTaken || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    runCommand(command);
  });
}

export function listenToClipboard(): void {
  window.addEventListener('copy', (event) => {
    if (!isTyping(event) && !getSelection()?.toString()) runCommand('copy-image');
  });
  window.addEventListener('paste', (event) => {
    const files = [...(event.clipboardData?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void ipc.openFiles(files);
  });
}
