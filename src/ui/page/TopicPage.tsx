import type { ReactElement } from 'react';
import { dismissProblems, setValue } from '../../scenario/store';
import type { ChoiceParameter } from '../../topics/kit/parameters';
import { findPreset, type Topic } from '../../topics/kit/topic';
import { Segments } from '../controls/Choice';
import { ControlPanel } from '../controls/ControlPanel';
import { DataPanel } from '../data/DataPanel';
import { useScenario } from '../state';
import { Notice } from '../text/Notice';
import { JobBar } from './JobBar';
import { NotesPanel } from './NotesPanel';
import { Results } from './Results';
import { Toolbar } from './Toolbar';
import './page.css';

function Problems(): ReactElement | null {
  const problems = useScenario((state) => state.problems);
  if (problems.length === 0) return null;
  return (
    <Notice tone="error" action={{ label: 'Dismiss', run: dismissProblems }}>
      {problems.map((problem, i) => (
        <p key={i}>{problem}</p>
      ))}
    </Notice>
  );
}

function PresetNote({ topic }: { topic: Topic }): ReactElement | null {
  const preset = useScenario(({ page }) => findPreset(topic, page?.scenario.preset));
  if (!preset?.note) return null;
  return (
    <p className="muted preset-note">
      <strong>{preset.label}.</strong> {preset.note}
    </p>
  );
}

function Tabs({ name, parameter }: { name: string; parameter: ChoiceParameter }): ReactElement {
  const value = useScenario(({ page }) => String(page?.scenario.values[name]));
  return (
    <div className="tabs">
      <Segments
        id={name}
        label={parameter.label}
        options={parameter.options}
        value={value}
        onChoose={(next) => setValue(name, next)}
      />
    </div>
  );
}

export function TopicPage({ topic }: { topic: Topic }): ReactElement {
  const tabs = Object.entries(topic.parameters).map(
    ([name, parameter]) =>
      parameter.kind === 'choice' && parameter.tabs && <Tabs key={name} name={name} parameter={parameter} />,
  );
  return (
    <div className="page">
      <div className="page-head">
        <h1>{topic.title}</h1>
        <p className="question">{topic.question}</p>
        <Toolbar topic={topic} />
      </div>
      <ControlPanel topic={topic} />
      <div className="stage">
        <Problems />
        <DataPanel topic={topic} />
        {tabs}
        <PresetNote topic={topic} />
        <Results />
        <NotesPanel topic={topic} />
      </div>
      <JobBar />
    </div>
  );
}
