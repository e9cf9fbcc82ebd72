import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startCollapsing } from '../state/collapse';
import { startEngine, warmEngine } from '../state/engine';
import { notifyError } from '../state/notices';
import { restoreWork } from '../state/open';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/marks.css';
import './styles/overlays.css';
import { loadFloatingPartsLater } from './kit/floating';
import { App } from './shell/App';
import { CrashGuard } from './shell/CrashGuard';
import { startTheme } from './shell/theme';

startTheme();
warmEngine({
  start: () => new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' }),
  usesLocks: 'locks' in navigator,
});

void restoreWork()
  .catch(notifyError)
  .then(() => {
    startCollapsing();
    startEngine();
    loadFloatingPartsLater();
    createRoot(document.getElementById('root') ?? document.body).render(
      <StrictMode>
        <CrashGuard>
          <App />
        </CrashGuard>
      </StrictMode>,
    );
  });
