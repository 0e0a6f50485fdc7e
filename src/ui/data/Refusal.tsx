import { useEffect, useRef, type ReactElement } from 'react';
import type { Choices } from '../../data/choices';
import type { Failure, Load } from '../../data/load';
import { Notice } from '../text/Notice';
import { dropImport, importFiles, type Attempt } from './imports';
import { Preview } from './Preview';

/** Why files were not loaded, with the answers or corrections that would load them. */
export function Refusal({ attempt, load }: { attempt: Attempt; load: Load & { failure: Failure } }): ReactElement {
  const { failure, slot, understanding } = load;
  const { question } = failure;
  const choices = { ...attempt.choices, ...attempt.slotChoices?.[slot ?? ''] };
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.scrollIntoView({ block: 'nearest' });
  }, [load]);

  function correct(change: Choices): void {
    const next = { ...choices, ...change };
    importFiles(
      slot ? { ...attempt, slotChoices: { ...attempt.slotChoices, [slot]: next } } : { ...attempt, choices: next },
    );
  }

  function answer(key: string, value: string): void {
    if (key !== 'slot') return correct({ [key]: value });
    importFiles({
      ...attempt,
      files: attempt.files.map((file, i) => (load.files.includes(i) ? { ...file, slot: value } : file)),
    });
  }

  return (
    <div className="data-refusal" data-asking={question !== undefined} ref={box}>
      <Notice tone="error" action={{ label: question ? 'Cancel' : 'Dismiss', run: dropImport }}>
        <p>
          {failure.text} {question ? 'Which is it?' : 'Nothing was changed.'}
        </p>
        {question && (
          <div className="button-row">
            {question.options.map(({ value, label }) => (
              <button key={value} className="button small" onClick={() => answer(question.key, value)}>
                {label}
              </button>
            ))}
          </div>
        )}
      </Notice>
      {!question && Object.keys(understanding.settings).length > 0 && (
        <details>
          <summary>Correct how it was read</summary>
          <Preview understanding={understanding} choices={choices} onCorrect={correct} />
        </details>
      )}
    </div>
  );
}
