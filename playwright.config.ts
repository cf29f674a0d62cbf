import { defineConfig } from '@playwright/test';
import { browserLaunchOptions } from './scripts/find-browser.mjs';

const port = Number(process.env.BORDERFLUX_TEST_PORT ?? 4391);

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  forbidOnly: true,
  // A pass on the second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1366, height: 768 },
    launchOptions: await browserLaunchOptions(),
  },
  webServer: { command: `node dist/node/cli.js serve --port ${port}`, port },
});
