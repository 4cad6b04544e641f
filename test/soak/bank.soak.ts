import { expect, test } from "vitest";
import { buildWorker } from "../../src/node/tooling/build-worker.ts";
import { runBankTest } from "./bank-test.ts";

test("no cent is lost in 10,000 transfers", async () => {
  await buildWorker();
  const counts = await runBankTest({ transfers: 10_000, kills: 20, seed: Number(process.env.SEED ?? 1) });
  console.table(counts);
  expect(counts.acknowledged + counts.refused + counts.abandoned).toBe(10_000);
});
