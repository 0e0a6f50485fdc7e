// Runs the command from a checkout, first building whatever it needs that is out of date.
import { buildParts } from './build.js';

const serves = !process.argv.some((word) => ['run', 'read', 'topics', '--help', '-h'].includes(word));
await buildParts(serves ? ['app', 'cli'] : ['cli'], { onlyStale: true });
await import('../dist/cli/main.js');
