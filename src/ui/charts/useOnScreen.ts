import { useEffect, useState, type RefObject } from 'react';

/** Whether any of an element is in view, by more than `slack` pixels from the top or the bottom. */
export function useOnScreen(ref: RefObject<HTMLElement | null>, slack = 0): boolean {
  const [onScreen, setOnScreen] = useState(true);
  useEffect(() => {
    const sights = new IntersectionObserver((entries) => setOnScreen(entries[entries.length - 1].isIntersecting), {
      rootMargin: `${-slack}px 0px`,
    });
    if (ref.current) sights.observe(ref.current);
    return () => sights.disconnect();
  }, [ref, slack]);
  return onScreen;
}
