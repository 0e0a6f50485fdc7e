import { useEffect, useState, type RefObject } from 'react';

export interface Box {
  width: number;
  height: number;
  onScreen: boolean;
}

/** An element's size, and whether any of it is in view. */
export function useBox(ref: RefObject<HTMLElement | null>): Box {
  const [box, setBox] = useState<Box>({ width: 0, height: 0, onScreen: true });
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void => setBox((old) => ({ ...old, width: element.clientWidth, height: element.clientHeight }));
    const sizes = new ResizeObserver(measure);
    const sights = new IntersectionObserver((entries) =>
      setBox((old) => ({ ...old, onScreen: entries[entries.length - 1].isIntersecting })),
    );
    sizes.observe(element);
    sights.observe(element);
    return () => {
      sizes.disconnect();
      sights.disconnect();
    };
  }, [ref]);
  return box;
}
