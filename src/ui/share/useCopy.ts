import { useState } from 'react';

const CONFIRMATION_MS = 2000;

export function fullLink(link: string): string {
  return new URL(link, location.href).href;
}

/** Whether a link was copied just now, and how to copy one, which resolves to false if the browser refuses. */
export function useCopy(): [boolean, (link: string) => Promise<boolean>] {
  const [copied, setCopied] = useState(false);
  async function copy(link: string): Promise<boolean> {
    try {
      await navigator.clipboard.writeText(fullLink(link));
    } catch {
      return false;
    }
    setCopied(true);
    setTimeout(() => setCopied(false), CONFIRMATION_MS);
    return true;
  }
  return [copied, copy];
}
