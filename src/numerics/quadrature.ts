/** Nodes and weights on [0, 1]. */
export interface Rule {
  nodes: number[];
  weights: number[];
}

/** The rule that is exact for polynomials below degree 2·points. */
export function gaussLegendre(points: number): Rule {
  const rule: Rule = { nodes: [], weights: [] };
  for (let i = 0; i < points; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (points + 0.5));
    let slope = 1;
    for (let newton = 0; newton < 8; newton++) {
      let [value, previous] = [x, 1];
      for (let n = 2; n <= points; n++) [value, previous] = [((2 * n - 1) * x * value - (n - 1) * previous) / n, value];
      slope = (points * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    rule.nodes.push((x + 1) / 2);
    rule.weights.push(1 / ((1 - x * x) * slope * slope));
  }
  return rule;
}

const eightPoints = gaussLegendre(8);
const MOST_HALVINGS = 12;

/** One application of a rule: enough where `f` is smooth on the scale of the interval. */
export function integratePanel(f: (x: number) => number, from: number, to: number, rule = eightPoints): number {
  let sum = 0;
  for (let i = 0; i < rule.nodes.length; i++) sum += rule.weights[i] * f(from + (to - from) * rule.nodes[i]);
  return sum * (to - from);
}

/** Halves each panel until halving changes it by less than `tolerance` times the size of the integral. */
export function integrate(f: (x: number) => number, from: number, to: number, tolerance = 1e-11): number {
  const estimate = integratePanel(f, from, to);
  const refine = (a: number, b: number, whole: number, depth: number): number => {
    const middle = (a + b) / 2;
    const left = integratePanel(f, a, middle);
    const right = integratePanel(f, middle, b);
    const scale = Math.max(Math.abs(estimate), Math.abs(left) + Math.abs(right));
    if (depth === MOST_HALVINGS || !(Math.abs(left + right - whole) > tolerance * scale)) return left + right;
    return refine(a, middle, left, depth + 1) + refine(middle, b, right, depth + 1);
  };
  return refine(from, to, estimate, 1);
}
