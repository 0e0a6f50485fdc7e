import type { ReactElement, ReactNode } from 'react';
import { Icon } from './Icon';

interface Props {
  /** An error is announced at once, as an alert. */
  tone: 'info' | 'warning' | 'error';
  children: ReactNode;
  action?: { label: string; run: () => void };
}

export function Notice({ tone, children, action }: Props): ReactElement {
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'note'}>
      <Icon name={tone === 'info' ? 'info' : 'warning'} />
      <div>{children}</div>
      {action && (
        <button className="button small" onClick={action.run}>
          {action.label}
        </button>
      )}
    </div>
  );
}
