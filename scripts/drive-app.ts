// Opens the built app in a browser, for the benchmark and the screenshots.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Browser, type BrowserContextOptions } from '@playwright/test';
import { Planner } from '../e2e/planner.ts';
import { browserLaunchOptions } from './find-browser.mjs';

const PORT = process.env.BORDERFLUX_TEST_PORT ?? '4392';

/** The planner's page is still blank. */
export async function driveApp<T>(
  options: BrowserContextOptions,
  drive: (planner: Planner, browser: Browser) => Promise<T>,
): Promise<T> {
  const browser = await chromium.launch(await browserLaunchOptions());
  const server = spawn(process.execPath, ['dist/node/cli.js', 'serve', '--port', PORT], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    await once(server.stdout, 'data');
    const context = await browser.newContext({
      baseURL: `http://127.0.0.1:${PORT}/`,
      serviceWorkers: 'block',
      ...options,
    });
    context.setDefaultTimeout(120_000);
    return await drive(new Planner(await context.newPage()), browser);
  } finally {
    server.kill();
    await browser.close();
  }
}
