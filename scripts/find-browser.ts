// Finds a Chromium or Chrome for the browser tests: the one in CHROME_PATH, one on PATH, or Playwright's own.

import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const SETTINGS = ['CHROME_PATH', 'CHROME_BIN', 'PLAYWRIGHT_CHROMIUM_EXECUTABLE_PATH'];
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const ON_A_MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** Some systems put a stub there that only says how to install the real one. */
function works(path: string): boolean {
  return existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);
}

export function findBrowser(): string | undefined {
  for (const setting of SETTINGS) {
    const path = process.env[setting];
    if (path && !existsSync(path)) throw new Error(`${setting} is set to ${path}, but there is no such file.`);
    if (path) return path;
  }
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, ON_A_MAC, chromium.executablePath()].find(works);
}
