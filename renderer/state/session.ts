import { create } from 'zustand';
import type { NamedBytes, Startup } from '../ipc';

export type DialogName = 'export' | 'export-gallery' | 'shortcuts' | 'about';

interface Session extends Pick<Startup, 'recent' | 'shortcuts' | 'versions'> {
  readonly dialog?: DialogName;
  /** Images that wait for the import dialog. */
  readonly imports: readonly (NamedBytes & { readonly key: number })[];
}

export const useSession = create<Session>(() => ({
  recent: [],
  shortcuts: [],
  versions: { app: '', electron: '' },
  imports: [],
}));

export function hasDialog(): boolean {
  const { dialog, imports } = useSession.getState();
  return dialog !== undefined || imports.length > 0;
}

/** One dialog at a time: an export under way is never swept aside. */
export function openDialog(dialog: DialogName): void {
  useSession.setState((session) => ({ dialog: session.dialog ?? dialog }));
}

export function closeDialog(): void {
  useSession.setState({ dialog: undefined });
}

let importCount = 0;

export function queueImport(image: NamedBytes): void {
  useSession.setState(({ imports }) => ({ imports: [...imports, { ...image, key: importCount++ }] }));
}

export function finishImport(): void {
  useSession.setState(({ imports }) => ({ imports: imports.slice(1) }));
}
