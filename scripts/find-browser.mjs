// Finds a Chromium for the browser tests and the benchmark, or fails: they are never skipped.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

async function findExecutable() {
  const chosen = process.env.BORDERFLUX_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`BORDERFLUX_BROWSER names ${chosen}, which does not exist.`);
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = chosen || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
  if (found) return found;
  if (process.platform !== 'linux')
    throw new Error('No browser found. Set BORDERFLUX_BROWSER, or run: npx playwright install chromium');
  // This setting makes the package unpack the system libraries that its Chromium needs.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  return (await import('@sparticuz/chromium')).default.executablePath();
}

export async function browserLaunchOptions() {
  return {
    executablePath: await findExecutable(),
    args: [
      '--use-gl=angle',
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  };
}
