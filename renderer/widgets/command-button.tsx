import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CommandName } from '../ipc';
import { useCommand } from '../state/hooks';
import { IconButton } from '../ui/controls';

type CommandButtonProps = { readonly name: CommandName; readonly icon: LucideIcon };

export function CommandButton({ name, icon }: CommandButtonProps): ReactElement {
  return <IconButton icon={icon} {...useCommand(name)} />;
}
