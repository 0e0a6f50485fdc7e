import { useState, type ReactElement } from 'react';
import { asWholePage } from '../../scenario/hallLink';
import { writeLink } from '../../scenario/link';
import { READOUTS } from '../../scenario/stage';
import { quoted } from '../../topics/kit/parameterText';
import type { Topic } from '../../topics/kit/topic';
import { dataCredits } from '../export/credits';
import { KeyProblem } from '../page/KeyProblem';
import { useScenario, useShown } from '../state';
import { useStage } from './useStage';
import './present.css';

/** A topic's ids are known only from its results, so a link's are checked against all that this page has shown. */
function UnknownParts(): ReactElement | null {
  const { charts = [], locks } = useStage();
  const shown = useShown(({ result, job, refusal }) =>
    refusal === undefined && (job.phase === 'idle' || job.phase === 'done')
      ? [...result.figures, ...result.tables].map(({ id }) => id).join()
      : '',
  );
  const [seen, setSeen] = useState([READOUTS]);
  const fresh = shown.split(',').filter((id) => id !== '' && !seen.includes(id));
  if (fresh.length > 0) setSeen([...seen, ...fresh]);
  if (shown === '') return null;
  const lists = { charts, axes: [...locks.keys()] };
  return (
    <>
      {(['charts', 'axes'] as const).map((key) => {
        const unknown = lists[key].find((id) => !seen.includes(id));
        const text = `The link’s ${key} names ${quoted(unknown ?? '')}, which is not one of ${seen.join(', ')}.`;
        return unknown !== undefined && <KeyProblem key={key} name={key} text={text} />;
      })}
    </>
  );
}

/** What a cut-down page must still say: where its data came from, and in an iframe, the way to the whole page. */
export default function StageFoot({ topic }: { topic: Topic }): ReactElement {
  const { mode } = useStage();
  const credits = useScenario(({ page }) => (page ? dataCredits(page).join(' · ') : ''));
  const link = useScenario(({ page, dragging }) =>
    page?.topic === topic && !dragging ? writeLink(topic, asWholePage(page.scenario)) : `#/${topic.id}`,
  );
  return (
    <>
      <UnknownParts />
      <p className="muted stage-foot">
        {credits}
        {mode === 'embed' && (
          <a href={link} target="_blank" rel="noreferrer">
            Open in Hazard Lab
          </a>
        )}
      </p>
    </>
  );
}
