// How components reach the window's logic.
import { createContext, use, useEffect, useState, type Context } from 'react';
import type { Palette } from 'ric-core';
import { useStore } from 'zustand';
import { commandOn, IS_MAC, isChecked, spellKeys, type CommandName, type Preferences } from '../ipc';
import { initialInputs, type Inputs } from '../model/call-inputs';
import type { InstalledFont } from '../model/installed-fonts';
import { PALETTES } from '../model/palettes';
import { pictureOf, type Opened, type Picture } from '../model/shown';
import type { App } from './commands';
import type { EditorParts } from './editing';
import type { Store } from './store';

export const AppContext: Context<App | undefined> = createContext<App | undefined>(undefined);

export function useApp(): App {
  return use(AppContext)!;
}

/** Gives the part of a store's state that `pick` chooses, or all of it. */
export type StoreHook<State> = <Part = State>(pick?: (state: State) => Part) => Part;

export function hookFor<State extends object>(storeOf: (app: App) => Store<State>): StoreHook<State> {
  return function useStoreOfApp(pick) {
    return useStore(storeOf(useApp()).view, pick!);
  };
}

export const useAbout = hookFor((app) => app.about);
export const useBrick = hookFor((app) => app.brick);
export const useCamera = hookFor((app) => app.camera);
export const useControls = hookFor((app) => app.controls);
export const useDialogs = hookFor((app) => app.dialogs);
export const useDisplay = hookFor((app) => app.display);
export const useEditing = hookFor((app) => app.editing);
export const useGallery = hookFor((app) => app.gallery);
export const useInspector = hookFor((app) => app.inspector);
export const useLastChoices = hookFor((app) => app.lastChoices);
export const useNotices = hookFor((app) => app.notices);
export const usePointer = hookFor((app) => app.pointer);
export const usePreferences = hookFor((app) => app.preferences);
const useButtons = hookFor((app) => app.commands.buttons);
const useWindowState = hookFor((app) => app.windowState);

/** Full screen shows nothing but the picture, unless that is being edited or the contact sheet is up. */
export function usePictureAlone(): boolean {
  const isFullScreen = useWindowState((state) => state.isFullScreen);
  const hasCanvas = useGallery(({ selected, layout }) => selected !== undefined && layout !== 'overview');
  return useEditing(({ draft }) => !draft) && isFullScreen && hasCanvas;
}

export function usePicture(): Picture | undefined {
  return useDisplay(({ shown }) => pictureOf(shown));
}

export function usePalette(): Palette {
  return PALETTES[usePreferences(({ colours }) => colours)];
}

type Chosen<Value> = { readonly value: Value; readonly onChange: (value: Value) => void };

/** All that a control needs to show and change one preference. */
export function usePreference<Name extends keyof Preferences>(name: Name): Chosen<Preferences[Name]> {
  const { preferences } = useApp();
  const value = usePreferences((all) => all[name]);
  return { value, onChange: (chosen) => preferences.choose({ [name]: chosen }) };
}

export function useInputs({ item, facts }: Opened): Inputs {
  return useControls(({ inputsByFile }) => inputsByFile[item.id]) ?? initialInputs(facts);
}

/** Undefined while nothing is being edited. */
export function useEditorParts(): EditorParts | undefined {
  return useEditing(({ draft, editor }) => draft && editor?.parts);
}

/** Undefined until they are found. Where the system will not tell, there are none, and files still work. */
export function useInstalledFonts(): readonly InstalledFont[] | undefined {
  const { installedFonts } = useApp();
  const [fonts, setFonts] = useState<readonly InstalledFont[]>();
  useEffect(() => void installedFonts().then(setFonts, () => setFonts([])), [installedFonts]);
  return fonts;
}

interface CommandProps {
  readonly label: string;
  readonly title: string;
  readonly pressed?: boolean;
  readonly disabled: boolean;
  readonly onClick: () => void;
}

/** All that an `IconButton` needs to stand for a command. */
export function useCommand(name: CommandName): CommandProps {
  const { commands } = useApp();
  const command = commandOn(name, IS_MAC);
  const label =
    command.tip ?? command.label.replace(/ [A-Z][a-z]/g, (word) => word.toLowerCase()).replace('…', '');
  const keys = command.plainKeys?.[0] ?? command.keys?.[0];
  const disabled = useButtons(({ applicable }) => !applicable.includes(name));
  const checked = usePreferences((preferences) => isChecked(command, preferences));
  const isTicked = useButtons(({ ticked }) => ticked.includes(name));
  return {
    label,
    title: keys ? `${label} (${spellKeys(keys, IS_MAC).join('+')})` : label,
    pressed: command.ticks ? isTicked : checked && !disabled,
    disabled,
    onClick: () => commands.run(name),
  };
}
