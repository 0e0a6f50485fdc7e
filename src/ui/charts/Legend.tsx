import type { ReactElement } from 'react';
import type { Series } from '../../topics/kit/result';
import { BASE_FONT_SIZE, type Look } from './look';
import { Mark } from './Overlay';

export interface LegendState {
  series: Series[];
  hidden: ReadonlySet<string>;
  onToggle: (name: string) => void;
}

/** A series in miniature, 20 wide and 12 high. */
export function swatchPath({ style }: Series): string {
  return style === 'band' || style === 'bars' ? 'M2 1h16v10H2z' : style === 'markers' ? 'M10 6h0' : 'M1 6h18';
}

/** A swatch is scaled as a whole, so its pen is that of the smallest chart. */
export function swatchLook(look: Look): Look {
  return { ...look, fontSize: BASE_FONT_SIZE, weight: 1 };
}

/** In HTML, because Plotly's own legend is the slowest part of a redraw. A click hides or shows a series. */
export function Legend({ series, look, hidden, onToggle }: LegendState & { look?: Look }): ReactElement | null {
  const listed = series.filter(({ unlisted }) => !unlisted);
  if (listed.length < 2 && hidden.size === 0) return null;
  return (
    <div className="legend">
      {listed.map((one) => (
        <button key={one.name} aria-pressed={!hidden.has(one.name)} onClick={() => onToggle(one.name)}>
          <svg viewBox="0 0 20 12" aria-hidden="true">
            {look && <Mark series={one} path={swatchPath(one)} look={swatchLook(look)} />}
          </svg>
          {one.name}
        </button>
      ))}
    </div>
  );
}
