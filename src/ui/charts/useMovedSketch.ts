import { useLayoutEffect, useRef, type RefObject } from 'react';
import { onlyMoved, type SketchPlan } from './sketchPlan';

/** The elements of `Sketch` that a plan places, in the order of `placesOf`. */
const MOVING = '.lines > path, .guide-line, .markers > path';

const attributeOf = ({ tagName }: Element): string => (tagName === 'path' ? 'd' : 'transform');

function placesOf({ lines, guides, markers }: SketchPlan): string[] {
  return [...lines, ...guides, ...markers].map((part) => ('path' in part ? part.path : part.transform));
}

interface Placed {
  elements: Element[];
  places: string[];
}

/** As the page holds them. */
function placedIn(overlay: Element | null): Placed {
  const elements = [...(overlay?.querySelectorAll(MOVING) ?? [])];
  return { elements, places: elements.map((element) => element.getAttribute(attributeOf(element)) ?? '') };
}

function move({ elements, places: before }: Placed, plan: SketchPlan): Placed {
  const places = placesOf(plan);
  elements.forEach((element, i) => places[i] === before[i] || element.setAttribute(attributeOf(element), places[i]));
  return { elements, places };
}

/**
 * Returns a way to move the sketch in `overlay`, which React drew from `drawn`, without React: most frames of a drag change
 * a few attributes and nothing else. It says whether it could.
 */
export function useMovedSketch(
  overlay: RefObject<Element | null>,
  drawn: SketchPlan | undefined,
): (plan: SketchPlan) => boolean {
  const moved = useRef<Placed>(undefined);

  // React writes only what differs from its own last drawing, which after a move is not what the page holds.
  useLayoutEffect(() => {
    if (moved.current && drawn) move(placedIn(overlay.current), drawn);
    moved.current = undefined;
  }, [overlay, drawn]);

  return (plan) => {
    if (!drawn || !onlyMoved(drawn, plan)) return false;
    moved.current = move(moved.current ?? placedIn(overlay.current), plan);
    return true;
  };
}
