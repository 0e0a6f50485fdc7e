import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { offline, securityPolicy, trimPlotly, trimStyles, withoutEval } from './scripts/appPlugins.js';
import { compiledSources } from './scripts/compiledSources.js';
import { earlyFetch } from './scripts/earlyFetch.js';
import { manual } from './scripts/manualPlugin.js';
import { notices } from './scripts/notices.js';
import { PATIENT_NODE } from './scripts/patientV8.js';

const output = {
  // Licences are gathered in one file, rather than repeated in every chunk.
  comments: false,
  // Vite would turn top-level constants into variables, which V8 must then load and check inside hot loops.
  topLevelVar: false,
};

/** The pages that study an estimator on a simulated history. A fit takes them seconds, and their tests need hundreds. */
const STUDIES = ['estimator-study', 'bond-calibration', 'migration-calibration'];
const LONG = [
  'tests/slow/**/*.test.ts',
  `tests/claims/{${STUDIES}}.test.ts`,
  'tests/topics/migration-calibration.test.ts',
];
/** These go through every topic: the studies with the long tests, and the others with the rest. */
const SWEEPS = ['tests/topics/{everyTopic,everyView}.test.ts', 'tests/release/*.test.ts'];
/** These change stores and globals, so each file needs modules of its own. The rest load them once. */
const STATEFUL = ['tests/scenario/{frozen,lesson,linkedData,pins,presets,storage,undo}.test.ts'];

const test = {
  testTimeout: 120_000,
  maxWorkers: '100%',
  // The mathematics makes many short-lived arrays, and with Node's own 16 MB collects them too often.
  execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64', ...PATIENT_NODE],
  projects: [
    { name: 'shared', include: ['tests/**/*.test.ts'], exclude: [...LONG, ...STATEFUL], isolate: false },
    { name: 'isolated', include: STATEFUL },
    { name: 'long', include: [...LONG, ...SWEEPS], isolate: false },
  ].map((project) => ({
    extends: true,
    test: { ...project, provide: { studies: STUDIES, long: project.name === 'long' } },
  })),
};

export default defineConfig(({ isSsrBuild }) => {
  const licences = notices(import.meta.dirname, isSsrBuild ? [] : ['@fontsource-variable/inter', 'workbox-precaching']);
  if (isSsrBuild) {
    return {
      plugins: [licences.write],
      // The command carries its libraries with it, so the installed package has no dependencies.
      ssr: { noExternal: true },
      publicDir: false,
      build: { outDir: 'dist/cli', target: 'node20', rolldownOptions: { output } },
    };
  }
  return {
    base: './',
    plugins: [
      react(),
      manual,
      securityPolicy,
      withoutEval(),
      trimStyles,
      trimPlotly,
      earlyFetch,
      licences.write,
      offline(),
      compiledSources(),
    ],
    cacheDir: '.cache/vite',
    // plotly.js's sources expect Node's name for the global object.
    define: { global: 'globalThis' },
    // A worker is one file. In WebKit its imports would bypass the service worker, and run its entry a second time.
    worker: {
      format: 'es',
      plugins: () => [withoutEval(), licences.collect()],
      rolldownOptions: { output: { ...output, codeSplitting: false } },
    },
    build: {
      outDir: 'dist/app',
      // As `index.html` and the README state.
      target: ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'],
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1300,
      reportCompressedSize: false,
      rolldownOptions: { output },
    },
    test,
  };
});
