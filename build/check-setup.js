// Plain JavaScript, since it runs where the tools that would load TypeScript are missing or cannot start.
import console from 'node:console';
import { existsSync } from 'node:fs';
import process from 'node:process';

function stop(message) {
  console.error(message);
  process.exit(1);
}

// The build tools load ES modules with `require`, which exactly the versions in `engines` can do.
if (!process.features.require_module) {
  stop(
    `RIC Viewer cannot be built with Node ${process.versions.node}. Use 20.19 or a later 20, or 22.12 or later.`,
  );
}
if (!existsSync('node_modules/tsx')) {
  stop(
    process.env.npm_config_global === 'true'
      ? 'npm cannot build RIC Viewer during a global install. Run "npm pack" on the same URL or folder, and install the tarball that it makes.'
      : 'The build tools are not installed. Run "npm ci --include=dev" first.',
  );
}
