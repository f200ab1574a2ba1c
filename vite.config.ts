import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { CONTENT_SECURITY_POLICY } from './src/cli/serve/content-security-policy.ts';

const cacheDir = '.cache/vite';

/** The policy goes into the built page, and Cesium's copy of Knockout loses the one eval that it runs on loading. */
function strictPolicy(): Plugin {
  return {
    name: 'strict-policy',
    apply: 'build',
    transform: {
      filter: { id: /ThirdParty\/knockout-\d/ },
      handler: (code) => code.replace('(0,eval)("this")', 'globalThis'),
    },
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`,
      ),
  };
}

const app: ViteUserConfig = {
  base: './',
  cacheDir,
  plugins: [react(), strictPolicy()],
  worker: { format: 'es' },
  optimizeDeps: { include: ['satellite.js', 'highs'] },
  build: { outDir: 'dist/app', reportCompressedSize: false, chunkSizeWarningLimit: 5000 },
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
};

/** Everything is bundled but HiGHS, which finds its WebAssembly beside its own file. */
function nodeProgram(entry: string, outDir: string, fileName: string): ViteUserConfig {
  return {
    cacheDir,
    publicDir: false,
    ssr: { noExternal: true, external: ['highs'] },
    build: {
      ssr: entry,
      outDir,
      target: 'node20',
      rolldownOptions: { output: { entryFileNames: fileName, chunkFileNames: '[name]-[hash].js' } },
    },
  };
}

export default defineConfig(({ mode }) => {
  if (mode === 'cli') return nodeProgram('src/cli/main.ts', 'dist/cli', 'tcdo.js');
  if (mode === 'bench') return nodeProgram('src/bench/main.ts', 'dist/bench', 'main.js');
  return app;
});
