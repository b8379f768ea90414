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

// Chromium loads its address bar as web pages for every new profile, which costs as much as the app's own start.
const ADDRESS_BAR = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton';
// The flag takes the place of Playwright's own, so this repeats the features that it turns off.
const AS_PLAYWRIGHT =
  'AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning';

export const QUIET_BROWSER = `--disable-features=${ADDRESS_BAR},${AS_PLAYWRIGHT}`;
