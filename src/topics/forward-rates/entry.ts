import type { Entry } from '../kit/topic';

export const entry: Entry = {
  title: 'Forward-rate models',
  question: 'If the whole curve moves at random, how must it drift?',
  group: 'Rates',
  order: 4,
  keywords: [
    'HJM',
    'Heath-Jarrow-Morton',
    'no-arbitrage drift',
    'humped volatility',
    'LIBOR market model',
    'LMM',
    'BGM',
    'Brace-Gatarek-Musiela',
    'caplet',
    'cap',
    'Black’s formula',
  ],
};
