import { useState, type ReactElement } from 'react';
import { writeLink } from '../../scenario/link';
import { scenarioStore } from '../../scenario/store';
import { Icon } from '../text/Icon';

const CONFIRMATION_MS = 2000;

export function ShareButton(): ReactElement {
  const [copied, setCopied] = useState(false);

  async function share(): Promise<void> {
    const { page } = scenarioStore.getState();
    if (!page) return;
    const link = new URL(writeLink(page.topic, page.scenario), location.href).href;
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
      setTimeout(() => setCopied(false), CONFIRMATION_MS);
    } catch {
      prompt('This browser would not copy the link. Copy it from here:', link);
    }
  }

  return (
    <button className="button primary" aria-live="polite" onClick={() => void share()}>
      <Icon name={copied ? 'check' : 'link'} /> {copied ? 'Link copied' : 'Share'}
    </button>
  );
}
