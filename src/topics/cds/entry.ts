import type { Entry } from '../kit/topic';

export const entry: Entry = {
  title: 'Credit default swaps',
  question: 'What is protection against default worth, and what hazard do its quotes imply?',
  group: 'One firm',
  order: 4,
  keywords: [
    'CDS',
    'par spread',
    'upfront',
    'mark-to-market',
    'CS01',
    'bootstrap',
    'credit triangle',
    'Jarrow-Turnbull',
    'reference bond',
  ],
};
