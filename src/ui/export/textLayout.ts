// Line breaking, which SVG does not do.

export interface Row<T> {
  items: { item: T; at: number }[];
  width: number;
}

const ruler = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;

export function textWidth(text: string, font: string): number {
  ruler.font = font;
  return ruler.measureText(text).width;
}

/** Fills rows no wider than `limit`, left to right. */
export function flow<T>(items: T[], widthOf: (item: T) => number, gap: number, limit: number): Row<T>[] {
  const rows: Row<T>[] = [];
  for (const item of items) {
    const [row, width] = [rows.at(-1), widthOf(item)];
    if (row && row.width + gap + width <= limit) {
      row.items.push({ item, at: row.width + gap });
      row.width += gap + width;
    } else rows.push({ items: [{ item, at: 0 }], width });
  }
  return rows;
}

export function wrap(text: string, font: string, limit: number): string[] {
  const rows = flow(text.split(' '), (word) => textWidth(word, font), textWidth(' ', font), limit);
  return rows.map(({ items }) => items.map(({ item }) => item).join(' '));
}
