import { createWriteStream } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { pipeline } from 'node:stream/promises';

/** A fault of the network, as opposed to one of the file, the settings or this machine. */
export class UnreachableError extends Error {}

const SILENCE_MS = 60_000;

/** What a filter, a proxy or a failing server answers. Other statuses mean that the address is wrong. */
function isRefusal(status: number): boolean {
  return [401, 403, 407, 408, 429, 451].includes(status) || status >= 500;
}

/** Saves `url` at `path`, through the proxy that the environment names. */
export async function download(url: string, path: string): Promise<void> {
  const { host, origin, pathname } = webAddress(url, 'ELECTRON_MIRROR');
  const { EnvHttpProxyAgent, fetch } = await import('undici');
  const proxies = proxySettings();
  const dispatcher = new EnvHttpProxyAgent({
    ...proxies,
    // Many proxies open tunnels only for HTTPS.
    proxyTunnel: false,
    headersTimeout: SILENCE_MS,
    bodyTimeout: SILENCE_MS,
  });
  const proxy = url.startsWith('https:') ? proxies.httpsProxy : proxies.httpProxy;
  const server = proxy ? `${host} (the proxy is ${new URL(proxy).host})` : host;
  const unreachable = (error: unknown): never => {
    throw new UnreachableError(`${server} cannot be reached: ${deepestCause(error)}`);
  };

  try {
    const { ok, status, body } = await fetch(url, { dispatcher }).catch(unreachable);
    const answer = `${status} ${STATUS_CODES[status] ?? ''}`;
    if (isRefusal(status)) throw new UnreachableError(`${server} refused the download: ${answer}`);
    if (!ok || !body) throw new Error(`${origin}${pathname} is not there: ${answer}. Check ELECTRON_MIRROR.`);
    await pipeline(async function* () {
      try {
        for await (const chunk of body) yield chunk;
      } catch (error) {
        unreachable(error);
      }
    }, createWriteStream(path));
  } finally {
    await dispatcher.destroy();
  }
}

/** The variables that curl reads, then npm's own settings. */
function proxySettings(): { httpProxy: string; httpsProxy: string; noProxy: string } {
  const firstSet = (...names: string[]): string | undefined =>
    names.flatMap((name) => [name, name.toUpperCase()]).find((name) => process.env[name]);
  const proxy = (...names: string[]): string => {
    const name = firstSet(...names);
    if (!name) return '';
    const value = process.env[name]!;
    return webAddress(value.includes('://') ? value : `http://${value}`, name).href;
  };
  const httpProxy = proxy('http_proxy', 'all_proxy', 'npm_config_proxy');
  return {
    httpProxy,
    httpsProxy: proxy('https_proxy', 'all_proxy', 'npm_config_https_proxy') || httpProxy,
    noProxy: process.env[firstSet('no_proxy', 'npm_config_noproxy') ?? ''] ?? '',
  };
}

/** The message leaves the value out, since it may hold a password. */
function webAddress(address: string, variable: string): URL {
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  throw new Error(`${variable} is not an http:// or https:// address.`);
}

/** `fetch` says only "fetch failed", and wraps the reason. */
function deepestCause(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause: unknown = error instanceof AggregateError ? error.errors[0] : error.cause;
  if (cause) return deepestCause(cause);
  const advice = /certificate/i.test(error.message) ? ' (NODE_EXTRA_CA_CERTS can name one to trust)' : '';
  return error.message + advice;
}
