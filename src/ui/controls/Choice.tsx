import type { ReactElement } from 'react';
import './choice.css';

interface Props {
  id: string;
  label: string;
  /** Value to label. */
  options: Readonly<Record<string, string>>;
  value: string;
  onChoose: (value: string) => void;
}

/** Radio buttons drawn as one bar. */
export function Segments({ id, label, options, value, onChoose }: Props): ReactElement {
  return (
    <div className="segments" role="radiogroup" aria-label={label}>
      {Object.entries(options).map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={id} checked={option === value} onChange={() => onChoose(option)} />
          {text}
        </label>
      ))}
    </div>
  );
}

/** What fits side by side in the column of controls. */
const SEGMENT_CHARACTERS = 34;

/** Segments where the options are few and short, otherwise a menu. */
export function Choice(props: Props): ReactElement {
  const { id, options, value, onChoose } = props;
  const width = Object.values(options).reduce((total, text) => total + text.length + 3, 0);
  if (width <= SEGMENT_CHARACTERS) return <Segments {...props} />;
  return (
    <select id={id} value={value} onChange={({ target }) => onChoose(target.value)}>
      {Object.entries(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}
