import { expect, test } from "vitest";
import { runBankTest } from "./bank-test.ts";

test("no cent is lost while replies are dropped and Postgres is killed", async () => {
  const counts = await runBankTest({ transfers: 200, kills: 2, seed: Number(process.env.SEED ?? 1) });
  expect(counts.kills).toBe(2);
  expect(counts.lostReplies).toBeGreaterThan(0);
  expect(counts.refusedAttempts).toBeGreaterThan(counts.events / 4);
  expect(counts.acknowledged).toBeGreaterThan(50);
}, 300_000);
