// V8 optimises eagerly and collects in parallel, counting on spare cores. Tests leave it none, and little of their code runs
// long enough to repay the work. These flags make it wait. Benchmarks do not use them.

/** Later versions of Node have another compiler, and refuse this flag. */
export const PATIENT_NODE = process.versions.node.startsWith('20.') ? ['--interrupt-budget=1000000'] : [];

export const PATIENT_CHROMIUM = `--js-flags=${[
  '--invocation-count-for-maglev=6000',
  '--invocation-count-for-turbofan=30000',
  '--no-memory-reducer',
  '--single-threaded-gc',
].join(' ')}`;
