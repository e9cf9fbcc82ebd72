import { create } from 'zustand';
import { usePreferences, type Theme } from '../../state/preferences';

const systemDark = matchMedia('(prefers-color-scheme: dark)');

export const useTheme = create<{ theme: Theme }>(() => ({ theme: 'light' }));

function apply(): void {
  const theme = usePreferences.getState().theme ?? (systemDark.matches ? 'dark' : 'light');
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function startTheme(): void {
  apply();
  usePreferences.subscribe(apply);
  systemDark.addEventListener('change', apply);
}

export function toggleTheme(): void {
  usePreferences.setState({ theme: useTheme.getState().theme === 'dark' ? 'light' : 'dark' });
}
