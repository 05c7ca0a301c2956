import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Plays Explorer's handler: listens on a new pipe, and waits for the server that `start` points at it. */
export async function connectToServer<Server>(start: (pipe: string) => Server) {
  const pipe = join(process.platform === 'win32' ? '\\\\.\\pipe' : tmpdir(), `ric-${randomUUID()}`);
  const listener = createServer().listen(pipe);
  await once(listener, 'listening');
  const server = start(pipe);
  const [socket]: Socket[] = await once(listener, 'connection', { signal: AbortSignal.timeout(30_000) });
  listener.close();

  const chunks = socket[Symbol.asyncIterator]();
  let pending = Buffer.alloc(0);
  async function read(length: number) {
    while (pending.length < length) pending = Buffer.concat([pending, (await chunks.next()).value]);
    const bytes = pending.subarray(0, length);
    pending = pending.subarray(length);
    return bytes;
  }

  async function ask(file: Uint8Array, side: number) {
    socket.write(new Uint8Array(Uint32Array.of(side, file.length).buffer));
    socket.write(file);
    const header = await read(8);
    const [width, height] = [header.readUInt32LE(0), header.readUInt32LE(4)];
    return { width, height, greys: await read(width * height) };
  }
  return { server, socket, ask };
}
