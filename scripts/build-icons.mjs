// Draws the installed app's PNG icons from public/icon.svg. Run it after changing the mark.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { browserLaunchOptions } from './find-browser.mjs';

const mark = readFileSync('public/icon.svg', 'utf8');
const fill = /fill="(#\w+)"/.exec(mark)[1];
const browser = await chromium.launch(await browserLaunchOptions());
for (const [name, sizePx, style] of [
  ['icon-192', 192, ''],
  ['icon-512', 512, ''],
  // A launcher may cut a maskable icon to a circle four fifths as wide.
  ['icon-maskable', 512, `padding: 12%; background: ${fill}`],
]) {
  const page = await browser.newPage({ viewport: { width: sizePx, height: sizePx } });
  await page.setContent(`<body style="margin: 0; ${style}">${mark}</body>`);
  await page.screenshot({ path: `public/${name}.png`, omitBackground: true });
}
await browser.close();
