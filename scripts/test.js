// Runs the unit tests and the browser tests side by side, so that each uses the cores while the other waits.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';

// Half the cores, since each process of the unit tests repeats what the others have compiled and computed.
process.env.VITEST_MAX_WORKERS ??= String(Math.ceil(availableParallelism() / 2));

async function run(script, stdio) {
  const child = spawn(`npm run -s ${script}`, { shell: true, stdio });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  return { passed: status === 0, output };
}

// The unit tests' report comes last, so that the two do not mix.
const results = await Promise.all([run('test:unit', 'pipe'), run('test:browser', 'inherit')]);
process.stdout.write(results[0].output);
if (!results.every(({ passed }) => passed)) process.exitCode = 1;
