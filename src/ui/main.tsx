import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './common/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { keepDrafts } from '../store/drafts';
import { drivePlayback } from '../store/playback';
import { followEdits } from '../store/results';
import { App } from './shell/App';
import { listenForShortcuts } from './shell/commands';
import { followRoute } from './shell/route';
import { followTheme } from './shell/theme';

followTheme();
followRoute();
keepDrafts();
followEdits();
drivePlayback();
listenForShortcuts();

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
