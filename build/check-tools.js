// Plain JavaScript, since it runs when the tools that would load TypeScript are missing.
import console from 'node:console';
import { existsSync } from 'node:fs';
import process from 'node:process';

if (!existsSync('node_modules/tsx')) {
  console.error(
    process.env.npm_config_global === 'true'
      ? 'npm cannot build RIC Viewer during a global install. Run "npm pack" on the same URL or folder, and install the tarball that it makes.'
      : 'The build tools are not installed. Run "npm ci --include=dev" first.',
  );
  process.exit(1);
}
