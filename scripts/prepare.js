// Builds the package. npm runs this after an install in a checkout, before packing, and when installing from a git URL.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const run = (command) => execSync(command, { stdio: 'inherit' });

// Installing from git, npm passes --global on to the install that should fetch the build tools into its temporary clone.
// That fetches none, and leaves the package's global folder as a link to the clone, which npm is about to delete.
if (process.env.npm_config_global === 'true' && basename(process.cwd()).startsWith('git-clone')) {
  if (!existsSync('node_modules/vite')) {
    run('npm ci --global=false --prefix . --include=dev --ignore-scripts --no-audit --no-fund');
  }
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (existsSync(folder) && realpathSync(folder) === realpathSync('.')) {
    unlinkSync(folder);
    mkdirSync(folder);
  }
}
run('node scripts/build.js app cli');
