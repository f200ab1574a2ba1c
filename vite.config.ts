import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  optimizeDeps: { include: ['satellite.js', 'highs'] },
  build: { outDir: 'dist/app' },
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
