import { defineConfig } from '@playwright/test';
import { findBrowser, QUIET_BROWSER } from './scripts/find-browser';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  // Only the offline tests let the service worker in: it would fetch the whole site for every other.
  use: {
    serviceWorkers: 'block',
    viewport: { width: 1440, height: 850 },
    launchOptions: { executablePath: findBrowser(), args: [QUIET_BROWSER, '--disable-gpu'] },
  },
  // The production build, on any free port. Playwright puts the named group into PLAYGROUND_URL.
  webServer: { command: 'node build/cli.js --port 0', wait: { stdout: /(?<playground_url>http:\S+)/ } },
});
