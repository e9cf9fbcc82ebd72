import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { loadSharing } from '../state/address';
import { startEngine, warmEngine } from '../state/engine';
import { startShowingSelection } from '../state/folding';
import { notifyError } from '../state/notices';
import { restoreWork } from '../state/open';
import { useResults } from '../state/results';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/marks.css';
import './styles/overlays.css';
import { loadFloatingParts } from './kit/floating';
import { App } from './shell/App';
import { CrashGuard } from './shell/CrashGuard';
import { startTheme } from './shell/theme';

/** The worker's file, as scripts/buildWorker.js names it. */
declare const BUILT_WORKER: string;

declare global {
  /** The worker that a small script of the build may have started already. It is false once it has failed or is in use. */
  var firstWorker: Worker | false | undefined;
}

function startWorker(): Worker {
  const started = self.firstWorker;
  self.firstWorker = false;
  return (
    started || new Worker(import.meta.env.DEV ? '/src/worker/main.ts' : BUILT_WORKER, { type: 'module' })
  );
}

/** A failure is reported when the part is needed. */
function loadBehindFirstTree(): void {
  const stop = useResults.subscribe(() => {
    stop();
    requestAnimationFrame(() => void Promise.allSettled([loadFloatingParts(), loadSharing()]));
  });
}

startTheme();
warmEngine({ start: startWorker, usesLocks: 'locks' in navigator });

void restoreWork()
  .catch(notifyError)
  .then(() => {
    startShowingSelection();
    startEngine();
    loadBehindFirstTree();
    createRoot(document.getElementById('root') ?? document.body).render(
      <StrictMode>
        <CrashGuard>
          <App />
        </CrashGuard>
      </StrictMode>,
    );
  });
