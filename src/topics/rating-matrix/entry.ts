import type { Entry } from '../kit/topic';

export const entry: Entry = {
  title: 'Rating matrices',
  question: 'Which continuous-time chain lies behind a one-year transition matrix?',
  group: 'Many firms',
  order: 2,
  keywords: [
    'transition matrix',
    'generator',
    'matrix logarithm',
    'embedding',
    'Kreinin',
    'Sidelnikova',
    'withdrawn ratings',
    'cumulative default',
    'Moody’s',
    'S&P',
  ],
};
