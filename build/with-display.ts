import { obtainElectron } from './runtime/obtain-electron.js';
import { run } from './runtime/processes.js';
import { hasDisplay, missingLibraries, requirePackages } from './runtime/system-packages.js';
import type { ToolName } from './tools/catalogue.js';
import { findTool, missingPackages } from './tools/find.js';

/** The Debian packages without which this Electron can open no window here. */
export function missingForWindow(executable: string): string[] {
  return [...missingLibraries(executable), ...(hasDisplay() ? [] : missingPackages(['xvfb-run']))];
}

/** Runs a Node script that drives Electron, under Xvfb if there is no display. Returns its exit status. */
export function runWithDisplay(executable: string, nodeArgs: readonly string[]): number {
  const env = { ...process.env, RIC_ELECTRON_PATH: executable, ELECTRON_RUN_AS_NODE: undefined };
  const xvfb = hasDisplay() ? undefined : findTool('xvfb-run');
  if (!xvfb) return run(process.execPath, nodeArgs, { env });
  const screen = '-screen 0 2560x1600x24';
  return run(xvfb, ['--auto-servernum', `--server-args=${screen}`, process.execPath, ...nodeArgs], { env });
}

/** The same, for a script that is of no use without a window and `tools`. */
export async function runWithElectron(
  nodeArgs: readonly string[],
  tools: readonly ToolName[] = [],
): Promise<number> {
  const { executable } = await obtainElectron();
  requirePackages(() => [...missingForWindow(executable), ...missingPackages(tools)]);
  return runWithDisplay(executable, nodeArgs);
}
