import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  json: { stringify: true, namedExports: false },
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 2500 },
  test: { include: ['tests/**/*.test.{ts,tsx}'], testTimeout: 120_000, hookTimeout: 120_000 },
});
