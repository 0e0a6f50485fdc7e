import { useState, type ReactElement } from 'react';
import { importText } from './imports';
import '../share/forms.css';
import './details.css';

export function PasteBox({ slot, onDone }: { slot?: string; onDone: () => void }): ReactElement {
  const [text, setText] = useState('');
  return (
    <div className="paste-box">
      <textarea
        className="field"
        rows={4}
        autoFocus
        spellCheck={false}
        aria-label="Cells to read"
        placeholder="Paste cells from a spreadsheet, with their headings, or type a table."
        value={text}
        onChange={({ target }) => setText(target.value)}
        onPaste={(event) => {
          const pasted = event.clipboardData.getData('text/plain');
          if (text !== '' || !/[\t\n]/.test(pasted.trim())) return;
          event.preventDefault();
          importText(slot, pasted);
          onDone();
        }}
      />
      <div className="button-row">
        <button className="button small primary" disabled={text.trim() === ''} onClick={() => importText(slot, text)}>
          Read
        </button>
        <button className="button small" onClick={onDone}>
          Close
        </button>
      </div>
    </div>
  );
}
