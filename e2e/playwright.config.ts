import { defineConfig } from '@playwright/test';
import { ensureChromium } from '../scripts/system-tools.mjs';

const port = Number(process.env.TCDO_TEST_PORT ?? 4621);
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: '.',
  outputDir: '../test-results',
  // Software WebGL takes every core it can get, so tests side by side only slow each other down.
  workers: 1,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 60_000,
    screenshot: 'only-on-failure',
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: ensureChromium(),
      args: [
        '--use-angle=swiftshader',
        '--enable-unsafe-swiftshader',
        // Only WebGL goes through the emulated GPU: painting the page there too costs more than running the app.
        '--disable-gpu-compositing',
        '--disable-gpu-rasterization',
        '--disable-accelerated-2d-canvas',
        '--disable-quic',
      ],
    },
  },
  webServer: { command: `node dist/cli/tcdo.js serve --port ${port}`, cwd: '..', url: baseURL },
});
