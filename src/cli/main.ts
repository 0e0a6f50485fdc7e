#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { FILE_OPTIONS, FILE_USAGE, type FileOptions } from './fileOptions';
import { dataFor, readCommand } from './files';
import { listTopics } from './listTopics';
import { runLink } from './runLink';
import { serve } from './serve';

const USAGE = `Usage:
  hazard-lab [--port N]            serve the app on this computer only (port 4173 by default)
  hazard-lab run '<link>' [FILE…]  run a link to the end and print its result as JSON
  hazard-lab read FILE…            print the files' data as understood, as CSV
  hazard-lab topics [TOPIC]        list the topics, or one topic's link keys and presets

run sends each file to the topic's slot for what it holds; slot=FILE names the slot.
Options for files, which in run may be for one slot, as --unit corporate=bp:
${FILE_USAGE}`;

async function perform(
  command: string | undefined,
  words: string[],
  options: FileOptions & { port?: string },
): Promise<string> {
  const [first, ...rest] = words;
  switch (command) {
    case undefined:
      return `Hazard Lab is at ${await serve(options.port ?? '4173')}\n`;
    case 'run':
      if (first === undefined) throw new Error(`run needs a link.\n${USAGE}`);
      return runLink(first, (topic, values) => dataFor(topic, values, rest, options));
    case 'read':
      if (first === undefined) throw new Error(`read needs a file.\n${USAGE}`);
      return readCommand(words, options);
    case 'topics':
      return listTopics(first);
    default:
      throw new Error(`unknown command “${command}”.\n${USAGE}`);
  }
}

async function main(): Promise<void> {
  const { values: options, positionals } = parseArgs({
    allowPositionals: true,
    options: { ...FILE_OPTIONS, port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  const [command, ...rest] = positionals;
  process.stdout.write(options.help ? USAGE : await perform(command, rest, options));
}

// A reader that has seen enough, as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main().catch((error: unknown) => {
  process.stderr.write(`hazard-lab: ${error instanceof Error ? error.message : String(error)}\n`);
  process.exitCode = 1;
});
