import type { ReactElement } from 'react';
import { applyPreset } from '../../scenario/store';
import { sameValue } from '../../topics/kit/parameters';
import { baseValues, type Topic } from '../../topics/kit/topic';
import { ShareButton } from '../share/ShareButton';
import { useScenario } from '../state';
import { Icon } from '../text/Icon';

/** Stands in the menu for a scenario that has moved off its preset, so that choosing the preset again is a change. */
const EDITED = '(edited)';

function PresetMenu({ topic }: { topic: Topic }): ReactElement {
  const preset = useScenario(({ page }) => page?.scenario.preset);
  const edited = useScenario(({ page }) => {
    const base = baseValues(topic, preset);
    return page?.topic === topic && Object.keys(base).some((key) => !sameValue(base[key], page.scenario.values[key]));
  });
  const options = [{ id: '', label: 'Default' }, ...topic.presets];
  return (
    <select
      aria-label="Preset"
      value={edited ? EDITED : (preset ?? '')}
      onChange={({ target }) => applyPreset(target.value || undefined)}
    >
      {edited && <option value={EDITED}>{options.find(({ id }) => id === (preset ?? ''))?.label} (edited)</option>}
      {options.map(({ id, label }) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function Toolbar({ topic }: { topic: Topic }): ReactElement {
  return (
    <div className="toolbar">
      <PresetMenu topic={topic} />
      <button className="button" title="Back to the defaults" onClick={() => applyPreset(undefined)}>
        <Icon name="reset" /> Reset
      </button>
      <ShareButton />
    </div>
  );
}
