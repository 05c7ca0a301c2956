import { COMMAND_NAMES } from '../../ipc';
import type { ToolName } from '../settings';
import type { Tool } from './tool';

const FILES = import.meta.glob<Tool>('./*.tool.ts', { eager: true, import: 'tool' });

/** In the order of the command table. */
export const TOOL_NAMES = COMMAND_NAMES.flatMap((name) => /^tool-(.+)/.exec(name)?.[1] ?? []) as ToolName[];

export function toolNamed(name: ToolName): Tool {
  return FILES[`./${name}.tool.ts`]!;
}
