import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import './lessons.css';

/** A strip that stays at the top of the page. It publishes its height, so that other sticky parts can sit below it. */
export function Bar({
  label,
  className,
  children,
}: {
  label: string;
  className: string;
  children: ReactNode;
}): ReactElement {
  const bar = useRef<HTMLElement>(null);
  useEffect(() => {
    const { style } = document.documentElement;
    const observer = new ResizeObserver(() =>
      style.setProperty('--lesson-height', `${bar.current?.offsetHeight ?? 0}px`),
    );
    if (bar.current) observer.observe(bar.current);
    return () => {
      observer.disconnect();
      style.removeProperty('--lesson-height');
    };
  }, []);
  return (
    <section ref={bar} className={`lesson-strip ${className}`} aria-label={label}>
      {children}
    </section>
  );
}
