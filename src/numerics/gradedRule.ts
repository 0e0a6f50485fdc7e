import { gaussLegendre, type Rule } from './quadrature';

const MOST_POINTS = 128;
const rules: Rule[] = [];

/**
 * Nodes and weights on [from, to] for a function that changes over `scale` near zero and ever more slowly after, as a
 * sum of decaying exponentials does: Gauss-Legendre in log(x + scale), with `density` nodes to each unit of it.
 */
export function gradedRule(from: number, to: number, scale: number, density: number): Rule {
  const length = Math.log1p((to - from) / (from + scale));
  const points = Math.min(MOST_POINTS, Math.ceil(density * (length + 0.75)));
  const rule = (rules[points] ??= gaussLegendre(points));
  const nodes = rule.nodes.map((x) => from + (from + scale) * Math.expm1(length * x));
  return { nodes, weights: rule.weights.map((weight, i) => weight * length * (nodes[i] + scale)) };
}
