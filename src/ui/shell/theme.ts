import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'hazard-lab.theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function preferred(): Theme {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    if (stored === 'light' || stored === 'dark') return stored;
  } catch {
    // Storage is blocked, so the system's setting stands.
  }
  return prefersDark.matches ? 'dark' : 'light';
}

export const useTheme = create<Theme>(preferred);

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function chooseTheme(theme: Theme): void {
  show(theme);
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // The choice lasts until the page is closed.
  }
}

show(preferred());
prefersDark.addEventListener('change', () => show(preferred()));

// Paper is white whatever the theme. Charts read these attributes as they redraw for it.
addEventListener('beforeprint', () => Object.assign(document.documentElement.dataset, { theme: 'light', paper: '' }));
addEventListener('afterprint', () => {
  delete document.documentElement.dataset.paper;
  show(useTheme.getState());
});
