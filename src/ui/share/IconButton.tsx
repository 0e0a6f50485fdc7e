import type { ComponentProps, ReactElement } from 'react';
import { Icon, type IconName } from '../text/Icon';

type Props = ComponentProps<'button'> & { icon: IconName; label: string };

export function IconButton({ icon, label, className = '', ...rest }: Props): ReactElement {
  return (
    <button type="button" className={`button square ${className}`} aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
