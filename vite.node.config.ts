import { defineConfig } from 'vite';

// The command line and the library, with every dependency bundled in, so the package needs none.
export default defineConfig({
  publicDir: false,
  json: { stringify: true, namedExports: false },
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: { input: { cli: 'src/cli/main.ts', index: 'src/index.ts' } },
  },
});
