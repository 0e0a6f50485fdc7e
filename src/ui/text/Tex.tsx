import { memo, useEffect, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { chartsSettled, requestDraw } from '../charts/drawQueue';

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

/** Whether it is this paragraph's turn. Typeset all at once, a page of notes would block the page. */
function useTurn(wanted: boolean): boolean {
  const [come, setCome] = useState(false);
  useEffect(() => {
    if (!wanted) return;
    let withdraw: (() => void) | undefined;
    let mounted = true;
    const draw = async (): Promise<void> => flushSync(() => setCome(true));
    void loadTypesetter().then(() => mounted && (withdraw = requestDraw({}, { urgent: false, draw })));
    return () => {
      mounted = false;
      withdraw?.();
    };
  }, [wanted]);
  return come;
}

/** Text with TeX between dollar signs, or one displayed formula between double ones. */
export function Prose({ text }: { text: string }): ReactElement | null {
  const ready = useTurn(text.includes('$'));
  if (text.startsWith('$$')) return ready ? <Tex tex={text.slice(2, -2)} display /> : null;
  // Punctuation goes inside the formula before it, or it could wrap onto a line of its own.
  const parts = text
    .replace(/\$([^$]*)\$([.,;:]?)/g, (_, tex, mark) => `$${tex}${mark && `\\text{${mark}}`}$`)
    .split('$');
  return <>{parts.map((part, i) => (i % 2 === 0 ? part : ready && <Tex key={i} tex={part} />))}</>;
}
