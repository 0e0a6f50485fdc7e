import { memo, useEffect, useState, type ReactElement } from 'react';
import { chartsSettled } from '../charts/drawQueue';

type Typeset = (tex: string, display: boolean) => string;

let typesetter: Typeset | undefined;
let loading: Promise<Typeset | undefined> | undefined;

/** KaTeX waits for the first charts, which matter more. If it fails to load, the TeX source stands in. */
function loadTypesetter(): Promise<Typeset | undefined> {
  loading ??= chartsSettled()
    .then(() => import('./typeset'))
    .then(({ typeset }) => (typesetter = typeset))
    .catch(() => undefined);
  return loading;
}

/** Only for a topic's own TeX, never a user's text. */
export const Tex = memo(function Tex({ tex, display = false }: { tex: string; display?: boolean }): ReactElement {
  const [settled, setSettled] = useState(typesetter !== undefined);
  useEffect(() => void loadTypesetter().then(() => setSettled(true)), []);
  const frame = display ? { className: 'tex-display', tabIndex: 0 } : {};
  if (typesetter) return <span {...frame} dangerouslySetInnerHTML={{ __html: typesetter(tex, display) }} />;
  return <span {...frame}>{settled ? tex : '\u00a0'}</span>;
});

/** Text with TeX between dollar signs, or one displayed formula between double ones. */
export function Prose({ text }: { text: string }): ReactElement {
  if (text.startsWith('$$')) return <Tex tex={text.slice(2, -2)} display />;
  return <>{text.split('$').map((part, i) => (i % 2 === 1 ? <Tex key={i} tex={part} /> : part))}</>;
}
