import { expect, onTestFinished, test } from "vitest";
import { startPrivateBank } from "../support/private-bank.ts";
import { A_FEW_KILLS } from "./clearing/kills.ts";
import { simulate } from "./clearing/simulation.ts";

test("a week with the model bank ends reconciled, although the sync is killed each day", async () => {
  const kontor = await startPrivateBank({ AUTO_SETTLE: "off" });
  onTestFinished(kontor.stop);
  const seed = Number(process.env.SEED ?? 1);
  const counts = await simulate(kontor, { seed, days: 5, kills: A_FEW_KILLS, isCheap: true });

  expect(counts.kills).toBe(5);
  for (const name of [
    "file late",
    "file repeated",
    "statement reprinted",
    "payment rejected",
    "payment returned",
    "charge",
  ]) {
    expect(counts[name], name).toBeGreaterThan(0);
  }
}, 300_000);
