// Builds the app, the command line and the type declarations. With --if-stale, only if a source has changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PARTS = ['app', 'node', 'types'];
const STAMP = 'dist/sources.sha256';
const SOURCES = [
  ...['src', 'public', 'scripts'].flatMap((top) =>
    readdirSync(top, { recursive: true }).map((name) => join(top, name)),
  ),
  ...readdirSync('.').filter((name) =>
    /^(index\.html|LICENSE|NOTICE\.md|(package|tsconfig).*\.json|vite.*\.ts)$/.test(name),
  ),
].filter((path) => statSync(path).isFile());

const fingerprint = SOURCES.sort()
  .reduce((hash, path) => hash.update(`${path}\0`).update(readFileSync(path)), createHash('sha256'))
  .digest('hex');
const isFresh =
  [STAMP, ...PARTS.map((part) => join('dist', part))].every(existsSync) && readFileSync(STAMP, 'utf8') === fingerprint;

if (!isFresh || !process.argv.includes('--if-stale')) {
  console.error('Building Borderflux…');
  rmSync('dist', { recursive: true, force: true });
  for (const part of PARTS) {
    const { status } = spawnSync(`npm run -s build:${part}`, {
      shell: true,
      stdio: ['ignore', 2, 2],
      env: { ...process.env, NODE_ENV: 'production' },
    });
    if (status !== 0) process.exit(status ?? 1);
  }
  writeFileSync(STAMP, fingerprint);
}
