/** Property tests run the same cases every time. Set SEED to try others. */
export const seeded = (numRuns) => ({ seed: Number(process.env.SEED ?? 1), numRuns });
