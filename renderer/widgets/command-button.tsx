import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { commandOn, IS_MAC, type CommandName } from '../ipc';
import { useCommand } from '../state/hooks';
import { IconButton } from '../ui/controls';

type CommandButtonProps = { readonly name: CommandName; readonly icon: LucideIcon };

export function CommandButton({ name, icon }: CommandButtonProps): ReactElement {
  return <IconButton icon={icon} {...useCommand(name)} />;
}

interface WordButtonProps extends CommandButtonProps {
  /** Defaults to the words in the menu. */
  readonly words?: string;
  readonly className?: string;
}

/** For what people do most, which no icon alone would explain. */
export function WordButton({ name, icon: Icon, words, className = '' }: WordButtonProps): ReactElement {
  const { title, pressed, disabled, onClick } = useCommand(name);
  const label = words ?? commandOn(name, IS_MAC).label.replace('…', '');
  return (
    <button
      className={`word-button ${className}`}
      aria-label={label}
      aria-pressed={pressed}
      {...{ title, disabled, onClick }}
    >
      <Icon />
      <span className="button-word">{label}</span>
    </button>
  );
}
