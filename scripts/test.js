// Runs the unit tests and the browser tests side by side, so that each uses the cores while the other waits.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setPriority } from 'node:os';

async function run(script, stdio) {
  const child = spawn(`npm run -s ${script}`, { shell: true, stdio });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  return { passed: status === 0, output };
}

// Half the cores: one process of unit tests shares all its fits, where two would each make their own.
const unit = run('test:unit -- --maxWorkers 50%', 'pipe');
// On two cores the unit tests are one thread, which must not wait behind the browser's many. What starts next inherits this.
try {
  setPriority(5);
} catch {
  // It was lower already.
}
const results = await Promise.all([unit, run('test:browser', 'inherit')]);
process.stdout.write(results[0].output);
if (!results.every(({ passed }) => passed)) process.exitCode = 1;
