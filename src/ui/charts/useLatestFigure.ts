import { useEffectEvent, useLayoutEffect, useState } from 'react';
import type { Figure } from '../../topics/kit/result';
import { runner } from '../state';

/**
 * While `following`, offers `absorb` each frame's version of the figure `given`, which itself comes less often. Returns a
 * version that `absorb` could not take, until `given` has caught up. It is plain state, since `useSyncExternalStore` would
 * add a task to each frame.
 */
export function useLatestFigure(
  given: Figure,
  following: boolean,
  absorb: (bare: Figure) => boolean,
): Figure | undefined {
  const [ahead, setAhead] = useState<{ of: Figure; bare: Figure }>();
  const follow = useEffectEvent(() => {
    const bare = runner.store.getState().result.figures.find(({ id }) => id === given.id);
    if (bare?.kind === given.kind && !absorb(bare)) setAhead({ of: given, bare });
  });
  useLayoutEffect(() => (following ? runner.store.subscribe(() => follow()) : undefined), [following]);
  return following && ahead?.of === given ? ahead.bare : undefined;
}
