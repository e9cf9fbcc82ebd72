import { createRoot } from 'react-dom/client';
import { startEngine, warmEngine } from '../../state/engine';
import '../styles/tokens.css';
import '../styles/base.css';
import '../styles/controls.css';
import '../styles/marks.css';
import '../styles/overlays.css';
import { Embed } from './Embed';
import { openAddress } from './open';
import { embedWorker } from './worker';

const systemDark = matchMedia('(prefers-color-scheme: dark)');

function followTheme(): void {
  document.documentElement.dataset.theme = systemDark.matches ? 'dark' : 'light';
}

followTheme();
systemDark.addEventListener('change', followTheme);
warmEngine(embedWorker);
openAddress();
addEventListener('hashchange', openAddress);
startEngine();
createRoot(document.getElementById('root') ?? document.body).render(<Embed />);
