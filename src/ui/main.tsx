import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { keepScenarios } from '../store/library';
import { acceptDrops } from './transfer/dialogs';
import { followPresenting } from './present/presenting';
import { drivePlayback } from '../store/playback';
import { followEdits } from '../store/results';
import { App } from './shell/App';
import { listenForShortcuts } from './shell/commands';
import { followRoute } from './shell/route';
import { followTheme } from './shell/theme';
import { afterFirstTables } from './common/later';

followTheme();
followRoute();
keepScenarios();
followEdits();
drivePlayback();
listenForShortcuts();
followPresenting();
acceptDrops();
void afterFirstTables.then(async () => (await import('./shell/offline')).workOffline());

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
