import type { Entry } from '../kit/topic';

export const entry: Entry = {
  title: 'Merton and KMV',
  question: 'If equity is an option on the firm, what does the share price say about default?',
  group: 'One firm',
  order: 2,
  keywords: [
    'structural model',
    'distance to default',
    'expected default frequency',
    'EDF',
    'leverage',
    'asset volatility',
    'default point',
    'share price',
  ],
};
