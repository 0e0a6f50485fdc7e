import type { ReactElement } from 'react';
import { Icon } from '../text/Icon';
import { fullLink, useCopy } from './useCopy';

/** Where the browser will not copy, the link is left selected for the keyboard. */
export function LinkBox({ link, label }: { link: string; label: string }): ReactElement {
  const [copied, copy] = useCopy();
  async function copyOrSelect(row: HTMLElement | null): Promise<void> {
    if (!(await copy(link))) row?.querySelector('input')?.select();
  }
  return (
    <div className="field-row">
      <input
        className="field"
        readOnly
        aria-label={label}
        value={fullLink(link)}
        onFocus={({ target }) => target.select()}
      />
      <button
        className="button"
        aria-live="polite"
        onClick={({ currentTarget }) => void copyOrSelect(currentTarget.parentElement)}
      >
        <Icon name={copied ? 'check' : 'link'} /> {copied ? 'Copied' : 'Copy link'}
      </button>
    </div>
  );
}
