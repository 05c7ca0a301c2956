import { execFile } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, readlinkSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { build } from 'vite';
import { beforeAll, describe, expect, it } from 'vitest';
import { FALLBACK_VERSION, hasFallback } from '../../build/runtime/fallback-electron';
import { officialVersion, requireSupportedSystem } from '../../build/runtime/official-electron';
import { ROOT } from '../support/fixtures';
import { mirrorOf, serve, ZIP_NAME } from '../support/mirror';
import { boundByPermissions, isWine, scratch } from '../support/system';

const unixFile = (text: string, mode: number): any => [strToU8(text), { os: 3, attrs: mode << 16 }];
const program = unixFile('the program', 0o100755);
const ZIP = zipSync({
  electron: program,
  'electron.exe': program,
  'Electron.app/Contents/MacOS/Electron': program,
  ...(process.platform !== 'win32' && { link: unixFile('electron', 0o120777) }),
});

/** Wine 8 cannot connect a socket that has been told to keep alive. */
const WITHOUT_KEEP_ALIVE = `(await import('node:net')).Socket.prototype.setKeepAlive = () => {};`;

const OBTAIN = `
  import { obtainElectron } from './build/runtime/obtain-electron.ts';
  import { script } from './build/runtime/processes.ts';
  ${isWine ? WITHOUT_KEEP_ALIVE : ''}
  script(async () => console.log(JSON.stringify(await obtainElectron())));`;

/** The fallback is at hand, so that a wrong turn to it would succeed. */
const newCache = () => scratch({ [`ric-viewer/electron-${FALLBACK_VERSION}/electron`]: '' });

/** OBTAIN as plain JavaScript, since starting a compiler in each process is slow. */
let compiled: string;
beforeAll(async () => {
  const input = join(ROOT, 'obtain.js').replaceAll('\\', '/');
  const ifInput = (result: string) => (id: string) => (id.endsWith('obtain.js') ? result : undefined);
  const { output }: any = await build({
    configFile: false,
    logLevel: 'silent',
    root: ROOT,
    plugins: [{ name: 'obtain', resolveId: ifInput(input), load: ifInput(OBTAIN) }],
    build: { ssr: true, write: false, rolldownOptions: { input } },
  });
  compiled = output[0].code;
});

/** Obtains Electron in a process that has none of this machine's settings. */
function obtain(settings: Record<string, string>, node = process.execPath) {
  const cache = settings.XDG_CACHE_HOME ?? newCache();
  const env = {
    XDG_CACHE_HOME: cache,
    electron_config_cache: join(cache, 'zips'),
    electron_use_remote_checksums: '1',
    ...settings,
  };
  const args = ['--input-type=module', '--eval', compiled];
  return new Promise<{ runtime: any; said: string; kept: string[] }>((resolve) =>
    execFile(node, args, { cwd: ROOT, env }, (error, stdout, said) =>
      resolve({
        runtime: error ? undefined : JSON.parse(stdout),
        said,
        kept: readdirSync(join(cache, 'ric-viewer')).filter((name) => !name.includes(FALLBACK_VERSION)),
      }),
    ),
  );
}

async function closedMirror() {
  const mirror = await mirrorOf(ZIP);
  mirror.stop();
  return mirror;
}

const answering = (status: number) => serve((_, response) => response.writeHead(status).end());
const OFFICIAL = { isFallback: false, version: officialVersion() };

describe('the official Electron', () => {
  it("is downloaded once, into the user's cache, and again if it goes missing", async () => {
    const mirror = await mirrorOf(ZIP);
    const settings = { ELECTRON_MIRROR: mirror.url, XDG_CACHE_HOME: newCache() };
    const { runtime } = await obtain(settings);
    expect(runtime).toMatchObject(OFFICIAL);
    expect(runtime.executable.startsWith(settings.XDG_CACHE_HOME)).toBe(true);
    if (process.platform === 'linux') {
      expect(statSync(runtime.executable).mode & 0o111).toBe(0o111);
      expect(readlinkSync(join(dirname(runtime.executable), 'link'))).toBe('electron');
    }

    mirror.requests.length = 0;
    expect(await obtain(settings)).toMatchObject({ runtime, said: '' });
    expect(mirror.requests).toEqual([]);

    rmSync(runtime.executable);
    await obtain(settings);
    expect(readFileSync(runtime.executable, 'utf8')).toBe('the program');
  });

  it.each([
    ['win32', 'ia32', '10.0', 'win32 on ia32'],
    ['linux', 'arm', '6.1', 'linux on arm'],
    ['freebsd', 'x64', '14.0', 'freebsd on x64'],
    ['darwin', 'arm64', '21.6.0', 'an older macOS'],
  ] as const)('has no build for %s %s %s, and that is said', (platform, arch, kernel, named) => {
    expect(() => requireSupportedSystem(platform, arch, kernel)).toThrow(named);
    expect(() => requireSupportedSystem('darwin', 'arm64', '22.0.0')).not.toThrow();
  });
});

describe('a fault that is not the network’s stops with its reason', () => {
  const stopped = (reason: string) => ({
    runtime: undefined,
    said: expect.stringContaining(reason),
    kept: [],
  });

  it("a download that is not the one that Electron's package names", async () => {
    const { url } = await mirrorOf(ZIP);
    expect(await obtain({ ELECTRON_MIRROR: url, electron_use_remote_checksums: '' })).toEqual(
      stopped('wrong checksum'),
    );
  });

  it("a download that is not the one that the mirror's list names", async () => {
    const { url } = await mirrorOf(ZIP, strToU8('another'));
    expect(await obtain({ ELECTRON_MIRROR: url })).toEqual(stopped('wrong checksum'));
  });

  it('a folder that the user may not write', { tags: ['setpriv'] }, async () => {
    const [{ url }, cache] = [await mirrorOf(ZIP), newCache()];
    const folder = join(cache, 'ric-viewer');
    chmodSync(folder, 0o555);
    const result = await obtain(
      { ELECTRON_MIRROR: url, XDG_CACHE_HOME: cache },
      boundByPermissions(process.execPath),
    );
    chmodSync(folder, 0o755);
    expect(result).toEqual(stopped('You may not write there'));
    expect(result.said).toContain(folder);
  });

  it('a mirror without this version', async () => {
    const { url } = await answering(404);
    expect(await obtain({ ELECTRON_MIRROR: url })).toEqual(stopped(`${ZIP_NAME} is not there: 404`));
  });

  it('a setting that is no address', async () => {
    const { url } = await mirrorOf(ZIP);
    expect(await obtain({ ELECTRON_MIRROR: 'mirror/' })).toEqual(stopped('ELECTRON_MIRROR is not an http'));
    expect(await obtain({ ELECTRON_MIRROR: url, http_proxy: 'http://[' })).toEqual(
      stopped('http_proxy is not an http'),
    );
  });
});

describe('a network that keeps Electron from us is named, and leads to the fallback if there is one', () => {
  const cutOff = () =>
    serve((_, response) =>
      response.writeHead(200, { 'content-length': 999 }).write('PK', () => response.destroy()),
    );

  it.each([
    ['no server', closedMirror, 'cannot be reached: connect ECONNREFUSED'],
    ['a filter', () => answering(403), 'refused the download: 403 Forbidden'],
    ['a failing server', () => answering(503), 'refused the download: 503'],
    ['a broken connection', cutOff, 'cannot be reached'],
  ])('%s', async (_, start, cause) => {
    const { url, host } = await start();
    const { runtime, said, kept } = await obtain({ ELECTRON_MIRROR: url });
    expect(said).toContain(`${host} ${cause}`);
    expect(said).toContain(hasFallback() ? 'out of support' : 'Check the connection');
    expect([runtime?.version, kept]).toEqual([hasFallback() ? FALLBACK_VERSION : undefined, []]);
  });
});

describe('a proxy', () => {
  it.each(['http_proxy', 'HTTP_PROXY', 'ALL_PROXY', 'npm_config_proxy'])('is taken from %s', async (name) => {
    const [proxy, mirror] = [await mirrorOf(ZIP), await closedMirror()];
    const { runtime } = await obtain({ ELECTRON_MIRROR: mirror.url, [name]: proxy.host });
    expect(runtime).toMatchObject(OFFICIAL);
    expect(proxy.requests[0]).toBe(`${mirror.url}v${officialVersion()}/${ZIP_NAME}`);
  });

  it('is asked for a tunnel to a secure mirror, and named without its password when it refuses', async () => {
    const [proxy, mirror] = [await mirrorOf(ZIP), await closedMirror()];
    const { said } = await obtain({
      ELECTRON_MIRROR: `https://${mirror.host}/`,
      HTTPS_PROXY: `http://user:secret@${proxy.host}`,
    });
    expect(proxy.requests).toEqual([`CONNECT ${mirror.host}`]);
    expect(said).toMatch(new RegExp(`the proxy is ${proxy.host}.*403`));
    expect(said).not.toContain('secret');
  });

  it('is passed by for the hosts in NO_PROXY', async () => {
    const [proxy, mirror] = [await answering(403), await mirrorOf(ZIP)];
    const settings = { ELECTRON_MIRROR: mirror.url, HTTP_PROXY: proxy.url, NO_PROXY: '127.0.0.1' };
    expect([(await obtain(settings)).runtime, proxy.requests]).toMatchObject([OFFICIAL, []]);
  });
});
