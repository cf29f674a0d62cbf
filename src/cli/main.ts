#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { program } from 'commander';

program.name('borderflux');
program
  .command('serve', { isDefault: true })
  .option('--port <n>', 'the port to listen on', Number)
  .action(async (options: { port?: number }) =>
    (await import('./serve.ts')).serve(fileURLToPath(new URL('../app', import.meta.url)), options),
  );
await program.parseAsync();
