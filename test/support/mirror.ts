import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { officialVersion } from '../../build/runtime/official-electron';

export const ZIP_NAME = `electron-v${officialVersion()}-${process.platform}-${process.arch}.zip`;

/** A server on loopback for one test. It notes each request, and refuses to open tunnels. */
export async function serve(listener: RequestListener) {
  const requests: string[] = [];
  const server = createServer(listener)
    .on('request', ({ url }) => requests.push(url!))
    .on('connect', ({ url }, socket) => {
      requests.push(`CONNECT ${url}`);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(stop);
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { host, url: `http://${host}/`, requests, stop };
}

/** A mirror of Electron's releases that holds `zip`, and the checksum of `summed`. */
export function mirrorOf(zip: Uint8Array, summed = zip) {
  const sums = `${createHash('sha256').update(summed).digest('hex')} *${ZIP_NAME}\n`;
  return serve(({ url }, response) => response.end(url!.endsWith(ZIP_NAME) ? zip : sums));
}
