// Installs the locked dependencies unless they are there already. Plain JavaScript, as it runs before anything is.

import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.installed-lock';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

/** @returns {boolean} Whether someone has installed the same by other means. */
function isComplete() {
  try {
    execSync('npm ls --include=dev', { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  if (!isComplete()) execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
  writeFileSync(STAMP, wanted);
}
