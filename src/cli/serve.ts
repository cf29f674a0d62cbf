import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export async function serve(appFolder: string, options: { port?: number }): Promise<void> {
  const server = createServer(sirv(appFolder));
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen(options.port ?? 4173, '127.0.0.1', resolve),
  );
  console.log(`Borderflux is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
}
