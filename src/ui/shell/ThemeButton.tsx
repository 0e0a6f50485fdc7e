import type { ReactElement } from 'react';
import { Icon } from '../text/Icon';
import { chooseTheme, useTheme } from './theme';

export function ThemeButton(): ReactElement {
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  const label = `Switch to the ${other} theme`;
  return (
    <button className="button quiet" aria-label={label} title={label} onClick={() => chooseTheme(other)}>
      <Icon name={other === 'dark' ? 'moon' : 'sun'} />
    </button>
  );
}
