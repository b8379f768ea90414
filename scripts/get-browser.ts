// Gets a browser for the tests if there is none: Debian's package when root, and otherwise Playwright's download.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser';

const FROM_DEBIAN = 'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium';
const FROM_PLAYWRIGHT = 'npx playwright install chromium --no-shell';
const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');

for (const command of canUseApt ? [FROM_DEBIAN, FROM_PLAYWRIGHT] : [FROM_PLAYWRIGHT]) {
  if (findBrowser()) break;
  console.log(`No Chromium or Chrome was found. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

if (!findBrowser()) {
  console.error('No browser could be installed. Install Chromium or Chrome, or set CHROME_PATH to one.');
  process.exit(1);
}
