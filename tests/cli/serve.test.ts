import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { startServer } from '../../src/cli/serve.ts';

const folder = mkdtempSync(join(tmpdir(), 'borderflux-serve-'));
const app = join(folder, 'app');
const SCRIPT = 'export const answer = 42;\n'.repeat(100);
mkdirSync(join(app, 'assets'), { recursive: true });
writeFileSync(join(app, 'index.html'), '<p>The app</p>');
writeFileSync(join(app, 'assets', 'main-abc.js'), SCRIPT);
writeFileSync(join(app, '.hidden'), 'private');
writeFileSync(join(folder, 'outside.txt'), 'private');
symlinkSync(join(folder, 'outside.txt'), join(app, 'link.txt'));

const server = await startServer(app, 0);
const { address, port } = server.address();
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, this sends the path as it is written. */
const ask = (path, options = {}) =>
  new Promise((resolve, reject) =>
    request({ host: address, port, path, agent: false, ...options }, async (response) =>
      resolve({
        status: response.statusCode,
        headers: response.headers,
        body: Buffer.concat(await response.toArray()),
      }),
    )
      .on('error', reject)
      .end(),
  );

test('listens on loopback only', () => expect(address).toBe('127.0.0.1'));

test('serves the page under a strict policy, to be checked again on each visit', async () => {
  const { status, headers, body } = await ask('/?from=bookmark');
  expect([status, String(body), headers['cache-control']]).toEqual([200, '<p>The app</p>', 'no-cache']);
  expect(headers['content-security-policy']).toMatch(/default-src 'none'.*script-src 'self';.*frame-ancestors 'none'/);
  expect(headers['content-security-policy']).not.toContain('unsafe');
  expect((await ask('/', { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
});

test('compresses assets for those who accept it, and lets them be kept', async () => {
  const { headers, body } = await ask('/assets/main-abc.js', { headers: { 'accept-encoding': 'br, gzip' } });
  expect(String(gunzipSync(body))).toBe(SCRIPT);
  expect(headers['content-type']).toContain('text/javascript');
  expect(headers['cache-control']).toContain('immutable');
  for (const accepted of ['identity', 'gzip;q=0, br'])
    expect(String((await ask('/assets/main-abc.js', { headers: { 'accept-encoding': accepted } })).body)).toBe(SCRIPT);
});

test('answers HEAD without a body, and refuses other methods', async () => {
  const { headers, body } = await ask('/', { method: 'HEAD' });
  expect([headers['content-length'], body.length]).toEqual(['14', 0]);
  for (const method of ['POST', 'PUT', 'DELETE']) expect((await ask('/', { method })).status).toBe(405);
});

test.each([
  '/../outside.txt',
  '/%2e%2e/outside.txt',
  '/assets/..%2f..%2foutside.txt',
  '/link.txt',
  '/.hidden',
  '/assets/',
  '/%',
])('does not serve %s', async (path) => expect((await ask(path)).status).toBe(404));

test('names the cause when it cannot start', async () => {
  await expect(startServer(app, port)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(new RegExp(`Port ${port} is in use.*--port`)),
  });
  for (const bad of [NaN, -1, 1.5, 65_536]) await expect(startServer(app, bad)).rejects.toThrow('from 0 to 65535');
  await expect(startServer(folder, 0)).rejects.toThrow('The app is missing');
});
