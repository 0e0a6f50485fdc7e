import { useEffect, useState } from 'react';
import { dialogIsOpen, isTyping } from '../share/keys';
import { importInto, importText } from './imports';

function slotUnder({ target }: Event): string | undefined {
  return target instanceof Element ? target.closest<HTMLElement>('[data-slot]')?.dataset.slot : undefined;
}

/** Scenario and lesson files are opened elsewhere. */
const isScenario = ({ name }: File): boolean => /\.json$/i.test(name);

function takePaste(event: ClipboardEvent): void {
  if (isTyping(event) || dialogIsOpen() || !event.clipboardData) return;
  const text = event.clipboardData.getData('text/plain');
  // Spreadsheets put a picture of the cells beside their text.
  if (/\d/.test(text) && /[\t\n]/.test(text.trim())) importText(slotUnder(event), text);
  else importInto(slotUnder(event), [...event.clipboardData.files]);
}

/** Takes files dropped, and cells pasted, anywhere on the page. Says where a drag is: over a slot, or `''` elsewhere. */
export function useIncoming(): string | undefined {
  const [over, setOver] = useState<string>();
  useEffect(() => {
    const control = new AbortController();
    const { signal } = control;
    function hover(event: DragEvent): void {
      if (event.dataTransfer?.types.includes('Files')) setOver(slotUnder(event) ?? '');
    }
    function drop(event: DragEvent): void {
      setOver(undefined);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (!files.some(isScenario)) importInto(slotUnder(event), files);
    }
    addEventListener('dragover', hover, { signal });
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(undefined), { signal });
    addEventListener('drop', drop, { signal });
    addEventListener('paste', takePaste, { signal });
    return () => control.abort();
  }, []);
  return over;
}
