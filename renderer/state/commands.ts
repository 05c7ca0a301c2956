import { shallow } from 'zustand/shallow';
import {
  COMMAND_NAMES,
  commandOn,
  IS_MAC,
  isChecked,
  isMainCommand,
  type CommandName,
  type CommandOffer,
  type EditorCommand,
  type PageCommand,
} from '../ipc';
import { conditionHolds } from './conditions';
import { Values, type Store } from './store';
import type { Stores } from './stores';

/** The window's logic. Components get it from `useApp`, and a feature's actions as their first argument. */
export interface App extends Stores {
  readonly commands: Commands;
}

export class Commands {
  /** What the menus were last told. */
  readonly offer = new Values<CommandOffer>({ applicable: [], ticked: [] });
  /** The same for the buttons, which stay as they were behind a dialog, so that one can take the focus back. */
  readonly buttons = new Values<CommandOffer>({ applicable: [], ticked: [] });

  /** `perform` comes from the shell, which alone knows every feature. */
  constructor(
    private readonly app: Stores,
    private readonly perform: (name: PageCommand | EditorCommand) => unknown,
  ) {}

  applies(name: CommandName): boolean {
    const { when } = commandOn(name, IS_MAC);
    return when === undefined || conditionHolds(this.app, when);
  }

  /** Does nothing if the command does not apply. */
  run(name: CommandName): void {
    if (!this.applies(name)) return;
    const { ipc, preferences } = this.app;
    const { chooses, toggles } = commandOn(name, IS_MAC);
    if (chooses) preferences.choose(chooses);
    else if (toggles) preferences.choose({ [toggles]: !preferences.state[toggles] });
    else if (isMainCommand(name)) void ipc.runCommand(name);
    else this.perform(name as PageCommand | EditorCommand);
  }

  /** The menus are a view of these stores from now on. A view only reads, so the order of views cannot matter. */
  showInMenus(...stores: Store<object>[]): void {
    for (const { view } of stores) view.subscribe(() => this.#updateOffer());
    this.#updateOffer();
  }

  #updateOffer(): void {
    if (this.app.stepping.state.isFast) return;
    const applicable = COMMAND_NAMES.filter((name) => this.applies(name));
    const ticked = COMMAND_NAMES.filter((name) => this.#isTicked(name));
    if (shallow(applicable, this.offer.state.applicable) && shallow(ticked, this.offer.state.ticked)) return;
    this.offer.put({ applicable, ticked });
    if (!this.app.dialogs.isAnyOpen) this.buttons.put({ applicable, ticked });
    void this.app.ipc.offerCommands({ applicable, ticked });
  }

  #isTicked(name: CommandName): boolean | undefined {
    const { gallery, brick, editing, preferences } = this.app;
    const command = commandOn(name, IS_MAC);
    if (name === 'toggle-overview') return gallery.state.layout === 'overview';
    if (name === 'show-on-brick') return brick.state.isShowing;
    return command.ticks
      ? editing.draft && editing.state.editor!.isTicked(name)
      : isChecked(command, preferences.state);
  }
}
