// Starts the built command on a free port, for the scripts that drive a browser.

import { spawn } from 'node:child_process';
import { once } from 'node:events';

export async function serveBuild(): Promise<{ url: string; stop(): void }> {
  const server = spawn(process.execPath, ['build/cli.js', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [url = ''] = /http\S+/.exec(String(await once(server.stdout, 'data'))) ?? [];
  return { url, stop: () => void server.kill() };
}
