import type { ReactElement } from 'react';
import { runner, useShown } from '../state';
import { Notice } from '../text/Notice';

/** Why the job's results are missing or partial. */
export function JobNotice(): ReactElement | null {
  const job = useShown((shown) => shown.job);
  const again = { label: 'Run again', run: () => runner.restart() };
  if (job.phase === 'failed') {
    return (
      <Notice tone="error" action={again}>
        {job.reason}
      </Notice>
    );
  }
  if (job.phase !== 'cancelled') return null;
  return (
    <Notice tone="warning" action={again}>
      {job.progress
        ? `Cancelled early (${job.progress.text}). What is shown is unfinished.`
        : 'Cancelled before there was a result.'}
    </Notice>
  );
}

/** Floats over the page, so that nothing moves when it comes and goes. It fades in only if the job is slow. */
export function JobBar(): ReactElement | null {
  const job = useShown((shown) => shown.job);
  if (job.phase !== 'running') return null;
  return (
    <div className="job card">
      <progress aria-label="Progress" value={job.progress?.done ?? 0} />
      <span>{job.progress?.text ?? 'Working…'}</span>
      <button className="button small" onClick={() => runner.cancel()}>
        Cancel
      </button>
    </div>
  );
}
