// Writes the licence of each library that is bundled. Vite's own list leaves out workers and fonts.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const packageFolders = new Set<string>();

function describePackage(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** For workers, which are bundled before the page that starts them. */
export function collectLicences(): Plugin {
  return {
    name: 'borderflux:collect-licences',
    generateBundle(_options, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      );
      for (const source of sources) {
        const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(source.replaceAll('\\', '/'))?.[0];
        if (folder) packageFolders.add(resolve(folder));
      }
    },
  };
}

/** `others` names packages that reach the output by another way than the bundler. */
export function emitLicences(others: string[] = []): Plugin[] {
  const emit: Plugin = {
    name: 'borderflux:emit-licences',
    generateBundle() {
      const folders = [...packageFolders, ...others.map((name) => join('node_modules', name))];
      const own = ['LICENSE', 'NOTICE.md'].map((name) => readFileSync(name, 'utf8').trim());
      const parts = [...own, ...[...new Set(folders.map(describePackage))].sort()];
      this.emitFile({
        type: 'asset',
        fileName: 'licences.txt',
        source: `${parts.join(`\n\n${'='.repeat(80)}\n\n`)}\n`,
      });
    },
  };
  return [collectLicences(), emit];
}
