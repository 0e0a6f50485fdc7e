// Vite plugins that write the licences of every bundled package to third-party-notices.txt.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;

/** Some packages state their terms only at the end of their README. */
function readmeLicence(folder) {
  const readme = join(folder, 'README.md');
  return (
    (existsSync(readme) &&
      readFileSync(readme, 'utf8')
        .split(/^#+ *licen[cs]e.*$/im)[1]
        ?.trim()) ||
    ''
  );
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)(\.md|\.txt|-\w+)?$/i.test(file));
  const text = files.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n');
  const credit = `Licence: ${license}${author ? `. Copyright ${author.name ?? author}` : ''}`;
  return { name: `${name} ${version}`, text: text || `${credit}\n\n${readmeLicence(folder)}`.trim() };
}

/**
 * `collect` goes in each worker's build, and `write` in the main one. `unseen` names packages that reach the output
 * without being imported as modules, such as fonts.
 */
export function notices(root, unseen) {
  const folders = new Set(unseen.map((name) => join(root, 'node_modules', name)));
  const gather = (bundle) => {
    for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
      const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[1];
      if (folder && existsSync(join(folder, 'package.json'))) folders.add(folder);
    }
  };
  return {
    collect: () => ({ name: 'collect-notices', generateBundle: (_, bundle) => gather(bundle) }),
    write: {
      name: 'write-notices',
      generateBundle(_, bundle) {
        gather(bundle);
        const sharing = new Map();
        for (const { name, text } of [...folders].sort().map(noticeOf))
          sharing.set(text, [...(sharing.get(text) ?? []), name]);
        const sections = [...sharing].map(([text, names]) => `${[...new Set(names)].join('\n')}\n\n${text}\n`);
        const source = ['Hazard Lab bundles these packages, under these terms.\n', ...sections].join(
          `\n${'='.repeat(80)}\n`,
        );
        this.emitFile({ type: 'asset', fileName: 'third-party-notices.txt', source });
      },
    },
  };
}
