import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const folder = process.env.MARKET_DATA_DIR ?? resolve('../shared/data');

/** Real market files are third-party copies and stay out of the repository. Tests that need them skip without them. */
export const hasMarketData = existsSync(folder);

export const marketFile = (name) => resolve(folder, name);
