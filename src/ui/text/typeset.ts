import katex from 'katex';
import 'katex/dist/katex.min.css';

export function typeset(tex: string, displayMode: boolean): string {
  return katex.renderToString(tex, { displayMode, throwOnError: false });
}
