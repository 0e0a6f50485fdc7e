import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { command, expect, open, readout, test } from './support';

test('run prints the documented keys, and a fault goes to standard error', () => {
  const output = JSON.parse(command('run', '#/short-rate?v=1&x0=0.03&paths=100'));
  expect(output).toMatchObject({ readouts: { shortRate: 0.03 }, warnings: [] });
  expect(output.figures[0].id).toBe('curves');
  expect(output.tables[0].id).toBe('curveTable');
  expect(() => command('run', '#/short-rate?sigma=much')).toThrow(/sigma.*not a number/);
  expect(() => command('run', '#/short-rate?model=cir&x0=-0.01')).toThrow(/negative/);
  expect(() => command('--port', 'eighty')).toThrow(/--port takes a number/);
});

test('the server gives the app and nothing beside it', async ({ request, baseURL }) => {
  expect((await request.get('third-party-notices.txt')).ok()).toBe(true);
  expect((await request.get('..%2Fcli%2Fmain.js')).status()).toBe(404);
  expect(() => command('--port', new URL(baseURL).port)).toThrow(/in use/);
});

test('the packed tarball installs elsewhere, runs a link and serves the app', async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'hazard-lab-'));
  const npm = (cwd, ...words) => execFileSync('npm', words, { cwd, encoding: 'utf8', stdio: 'pipe' });
  // Packed from a copy without its scripts, because `prepare` would rebuild the app under the running tests.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const [source, target] = ['source', 'target'].map((name) => mkdtempSync(join(folder, name)));
  cpSync('dist', join(source, 'dist'), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ filename }] = JSON.parse(npm(source, 'pack', '--json'));
  npm(target, 'install', '--prefix', target, '--offline', join(source, filename));
  const installed = join(target, 'node_modules/.bin/hazard-lab');
  const server = spawn(installed, ['--port', '0'], { cwd: target });
  try {
    const [greeting] = await once(server.stdout, 'data');
    await open(page, String(greeting).match(/http\S+/)[0] + '#/short-rate');
    await expect(readout(page, 'shortRate')).toHaveText('2.00 %');
    expect(JSON.parse(execFileSync(installed, ['run', '#/short-rate'], { cwd: target })).readouts.shortRate).toBe(0.02);
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
});
