import { choice, toggle, years, type ValuesOf } from '../kit/parameters';
import { sampleChoice } from '../shared/ratings/ratingSamples';

export const METHODS = { diagonal: 'Diagonal', weighted: 'Weighted', projection: 'Projection' };

export const parameters = {
  view: choice({
    label: 'View',
    help: 'Which charts are shown',
    options: { defaults: 'Defaults and errors', logarithm: 'Logarithm and generator' },
    initial: 'defaults',
    tabs: true,
  }),
  horizon: years({
    symbol: 'T',
    label: 'Horizon',
    help: 'How far the generator is run',
    initial: 10,
    slider: [1, 30],
    step: 0.25,
    limits: [0.01, 100],
  }),
  method: choice({
    label: 'Repair',
    help: 'How negative intensities are removed',
    options: METHODS,
    initial: 'diagonal',
  }),
  withdrawals: choice({
    label: 'Withdrawn ratings',
    help: 'Where the share missing from a row goes',
    options: { rescale: 'Rescale', stay: 'Stay', downgrade: 'Downgrade' },
    initial: 'rescale',
  }),
  sample: sampleChoice('yi'),
  logScale: toggle({ label: 'Logarithmic axis', help: 'Shows the best ratings’ default curves', initial: false }),
};

export type MatrixValues = ValuesOf<typeof parameters>;
