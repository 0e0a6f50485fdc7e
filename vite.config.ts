import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        // The command carries its libraries with it, so the installed package has no dependencies.
        ssr: { noExternal: true },
        publicDir: false,
        build: { outDir: 'dist/cli', target: 'node20' },
      }
    : {
        base: './',
        plugins: [react()],
        cacheDir: '.cache/vite',
        // plotly.js's sources expect Node's name for the global object.
        define: { global: 'globalThis' },
        worker: { format: 'es' },
        build: { outDir: 'dist/app', assetsInlineLimit: 0, chunkSizeWarningLimit: 1300, reportCompressedSize: false },
        test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000 },
      },
);
