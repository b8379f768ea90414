// The engine and the screen each take a while to load, so they are started side by side.

import { spawnEarly } from '../worker/spawn';

spawnEarly();
import('./main').catch(
  () => (document.body.textContent = 'CDC Playground could not be loaded. Reload the page to try again.'),
);
