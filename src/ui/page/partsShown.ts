import type { Exported } from '../export/files';

/** Every card on the page by id, as it was last drawn. Exports read it, so a drag need not redraw their buttons. */
export const partsShown = new Map<string, Exported>();
