const TYPED_IN = 'textarea, [contenteditable], input:not([type=range], [type=radio], [type=checkbox], [type=file])';

export function isAimedAt({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/** A text box has its own undo. */
export function isTyping(event: Event): boolean {
  return isAimedAt(event, TYPED_IN);
}

/** While a dialog is up, keys do not reach the page behind it. */
export function dialogIsOpen(): boolean {
  return document.querySelector('dialog:modal') !== null;
}
