// Serves the built app, to this machine only unless a host is given.

import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { UsageError } from './step-file';

export const DEFAULT_PORT = 4173;
const SPARE_PORTS = 20;

function listen(site: string, port: number, host: string): Promise<number | undefined> {
  const server = createServer(
    sirv(site, { etag: true, setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache') }),
  );
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EADDRINUSE') resolve(undefined);
      else reject(new UsageError(`Port ${port} of ${host} cannot be opened: ${error.code ?? error.message}.`));
    });
    server.listen(port, host, () => {
      const address = server.address();
      resolve(typeof address === 'object' && address ? address.port : port);
    });
  });
}

/** With no port given, takes the first free one from the default on. */
export async function serve(port: number | undefined, host?: string): Promise<string> {
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url));
  if (!existsSync(`${site}/index.html`)) throw new UsageError('The app is not built. Run `npm run build` first.');
  const candidates = port === undefined ? Array.from({ length: SPARE_PORTS }, (_, i) => DEFAULT_PORT + i) : [port];
  for (const candidate of candidates) {
    const opened = await listen(site, candidate, host ?? '127.0.0.1');
    if (opened !== undefined) return `http://${host?.includes(':') ? `[${host}]` : (host ?? 'localhost')}:${opened}/`;
  }
  throw new UsageError(`Port ${port ?? DEFAULT_PORT} is in use. Choose another with --port.`);
}
