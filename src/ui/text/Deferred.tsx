import { Suspense, useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { promiseChart } from '../charts/drawQueue';
import { Boundary } from './Boundary';

function Loading(): null {
  useLayoutEffect(promiseChart, []);
  return null;
}

/** Holds a lazy component. The page is busy until it has loaded, and says so if it cannot be. */
export function Deferred({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <Boundary name={name}>
      <Suspense fallback={<Loading />}>{children}</Suspense>
    </Boundary>
  );
}
