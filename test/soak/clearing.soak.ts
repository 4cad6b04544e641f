import { expect, onTestFinished, test } from "vitest";
import { startSandbox } from "../../src/node/local/sandbox.ts";
import { buildWorker } from "../../src/node/tooling/build-worker.ts";
import { Bank } from "../support/bank.ts";
import { KILLS_AT_EVERY_STEP } from "./clearing/kills.ts";
import { simulate } from "./clearing/simulation.ts";

test("60 days with the model bank end reconciled, although the sync is killed at every step", async () => {
  await buildWorker();
  const sandbox = await startSandbox({ autoSettle: false, cron: false });
  onTestFinished(() => sandbox.stop());
  const seed = Number(process.env.SEED ?? 1);
  const kontor = Object.assign(new Bank(sandbox), { runCron: sandbox.runCron });
  const counts = await simulate(kontor, { seed, days: 60, kills: KILLS_AT_EVERY_STEP });

  console.table(counts);
  expect(Object.keys(counts).filter((name) => counts[name] === 0)).toEqual([]);
});
