#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { loadFiles, readFiles } from './files';
import { listTopics } from './listTopics';
import { runLink } from './runLink';
import { serve } from './serve';

const USAGE = `Usage:
  hazard-lab [--port N]            serve the app on this computer only (port 4173 by default)
  hazard-lab run '<link>' [FILE…]  run a link to the end and print its result as JSON
  hazard-lab topics [TOPIC]        list the topics, or one topic's link keys and presets
`;

async function main(): Promise<void> {
  const { values: options, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  const [command, ...rest] = positionals;
  if (options.help) process.stdout.write(USAGE);
  else if (command === undefined) process.stdout.write(`Hazard Lab is at ${await serve(options.port ?? '4173')}\n`);
  else if (command === 'run' && rest.length > 0)
    process.stdout.write(await runLink(rest[0], (topic) => loadFiles(rest.slice(1), topic)));
  else if (command === 'read') process.stdout.write(await readFiles(rest));
  else if (command === 'topics') process.stdout.write(await listTopics(rest[0]));
  else throw new Error(`${command === 'run' ? 'run needs a link' : `unknown command “${command}”`}.\n${USAGE}`);
}

// A reader that has seen enough, as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main().catch((error: unknown) => {
  process.stderr.write(`hazard-lab: ${error instanceof Error ? error.message : String(error)}\n`);
  process.exitCode = 1;
});
