import type { ReactElement, ReactNode } from 'react';
import type { Figure, Table, Warning } from '../../topics/kit/result';
import { Boundary } from '../text/Boundary';
import { Notice } from '../text/Notice';

export function Warnings({ warnings }: { warnings: Warning[] }): ReactElement[] {
  return warnings.map(({ text, mild }, i) => (
    <Notice key={i} tone={mild ? 'info' : 'warning'}>
      {text}
    </Notice>
  ));
}

interface Props {
  part: Figure | Table;
  stale: boolean;
  warnings: Warning[];
  children: ReactNode;
}

/** The frame of a figure or table. Warnings go under it, so that a chart does not jump when one appears. */
export function Card({ part, stale, warnings, children }: Props): ReactElement {
  return (
    <section className="card part" data-part={part.id} data-wide={part.wide} data-stale={stale}>
      <div className="part-head">
        <h2>{part.title}</h2>
        {part.simulated && <span className="badge">Simulated</span>}
      </div>
      <Boundary name={`“${part.title}”`} retryOn={part}>
        {children}
      </Boundary>
      {part.caption && <p className="muted">{part.caption}</p>}
      <Warnings warnings={warnings} />
    </section>
  );
}
