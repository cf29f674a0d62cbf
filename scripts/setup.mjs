// Installs the locked dependencies, unless they are already in place.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const isInPlace = ([folder, { version, optional, devOptional }]) =>
  folder === '' || optional || devOptional || read(`${folder}/package.json`).version === version;

if (!Object.entries(read('package-lock.json').packages).every(isInPlace)) {
  // The flags undo what an outer `npm pack --dry-run` or `npm install --global` hands down. Standard output is theirs.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --dry-run=false --global=false --prefix=.', {
    stdio: ['ignore', 2, 2],
  });
}
