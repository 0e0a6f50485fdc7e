import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';
import { PATIENT_CHROMIUM, PATIENT_NODE } from './scripts/patientV8.js';

const port = Number(process.env.TEST_PORT ?? 4179);

// Playwright's workers inherit these.
process.execArgv.push(...PATIENT_NODE);

export default defineConfig({
  testMatch: '*.spec.ts',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    permissions: ['clipboard-read', 'clipboard-write'],
    serviceWorkers: 'block',
    launchOptions: { ...launchOptions, args: [...launchOptions.args, PATIENT_CHROMIUM] },
  },
  // `npm test` runs the first, and `npm run test:long` the second.
  projects: [
    { name: 'chromium', testDir: 'tests/browser' },
    { name: 'others', testDir: 'tests/otherBrowsers', workers: 1 },
  ],
  webServer: { command: `node dist/cli/main.js --port ${port}`, port },
});
