import { useRef, useState, type ReactElement } from 'react';
import { failureOf } from '../../scenario/address';
import { scenarioStore } from '../../scenario/store';
import { Icon, type IconName } from '../text/Icon';
import { chooseFile } from './incomingFiles';
import { showPanel } from './panels';

export function saveScenarioFile(): void {
  import('./outgoingFiles').then(
    ({ downloadScenario }) => downloadScenario(),
    (error: unknown) => scenarioStore.setState({ problems: [failureOf(error).text] }),
  );
}

const ITEMS: [IconName, string, () => void][] = [
  ['lesson', 'Lessons…', () => showPanel('lessons')],
  ['save', 'Saved scenarios…', () => showPanel('saved')],
  ['download', 'Download scenario file', saveScenarioFile],
  ['upload', 'Open scenario or lesson file…', chooseFile],
];

export function KeepMenu(): ReactElement {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  function close(): void {
    setOpen(false);
    button.current?.focus();
  }
  return (
    <div
      className="keep-menu"
      onKeyDown={({ key }) => key === 'Escape' && close()}
      onBlur={({ currentTarget, relatedTarget }) =>
        relatedTarget && !currentTarget.contains(relatedTarget) && setOpen(false)
      }
    >
      <button
        ref={button}
        className="button"
        aria-label="Save & lessons"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon name="save" /> <span>Save & lessons</span>
      </button>
      {open && <div className="keep-outside" onClick={close} />}
      {open && (
        <div className="keep-items card">
          {ITEMS.map(([icon, label, run]) => (
            <button
              key={label}
              className="button quiet"
              onClick={() => {
                close();
                run();
              }}
            >
              <Icon name={icon} /> {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
