// Serves the built app, and nothing else, on loopback.
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const HOST = '127.0.0.1';
const APP = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Requests are looked up in this list, so no path can lead outside the app. */
function appFiles(): Set<string> {
  try {
    return new Set(
      readdirSync(APP, { recursive: true, encoding: 'utf8' }).map((name) => `/${name.replaceAll(sep, '/')}`),
    );
  } catch {
    throw new Error('The app is not built. Run “npm run build” first.');
  }
}

async function answer(files: Set<string>, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const path = (request.url ?? '/').split('?')[0].replace(/^\/$/, '/index.html');
  const body = files.has(path) ? await readFile(join(APP, path)).catch(() => undefined) : undefined;
  if (!body) return void response.writeHead(404, { 'content-type': TYPES['.txt'] }).end('Not found\n');
  response.writeHead(200, {
    'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
    'cache-control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    'x-content-type-options': 'nosniff',
  });
  response.end(body);
}

/** Resolves to the app's address. Port 0 takes any free one. */
export async function serve(port: string): Promise<string> {
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error(`--port takes a number from 0 to 65535, not “${port}”.`);
  const files = appFiles();
  const server = createServer((request, response) => void answer(files, request, response));
  return new Promise((resolve, reject) => {
    server.on('error', (error: NodeJS.ErrnoException) =>
      reject(error.code === 'EADDRINUSE' ? new Error(`Port ${port} is in use. Choose another with --port.`) : error),
    );
    server.listen(Number(port), HOST, () => resolve(`http://${HOST}:${(server.address() as AddressInfo).port}/`));
  });
}
