import { expect } from "vitest";
import { SeededRandom } from "../../src/sandbox/seeded-random.ts";
import { readToEnd } from "../support/events.ts";
import { startReceiver, verify } from "../support/receiver.ts";

/** Follows the bank test's events in two ways: by a webhook whose receiver fails a third of the time, and by cursor. */
export async function watchEvents(bank, seed) {
  const [receiver, random] = [await startReceiver(), new SeededRandom(seed)];
  const { secret } = await bank.admin(
    `mutation { createWebhook(url: "${receiver.url}", types: ["transaction.created"]) { secret } }`,
  );
  // A signature is checked on arrival, because its timestamp is accepted for only five minutes.
  const forged = [];
  receiver.answer = (request) => {
    try {
      verify(secret, request);
    } catch {
      forged.push(request.body);
    }
    return random.between(1, 3) === 1 ? 503 : 204;
  };
  const listed = [];
  let cursor = null;

  return {
    stop: receiver.stop,
    async readOn(worker) {
      const read = await readToEnd((...call) => worker.admin(...call), cursor);
      listed.push(...read.events.filter(({ type }) => type === "transaction.created").map(({ id }) => id));
      cursor = read.cursor;
    },
    /** Skips the pauses between retries until nothing is pending, and then checks the events against the ledger. */
    async finish(sql) {
      const hurry = async () => {
        const pending = await sql(
          "update webhook_deliveries set next_attempt_at = least(next_attempt_at, now()) where status = 'PENDING' returning id",
        );
        if (pending.length > 0) await bank.runCron();
        return pending.length;
      };
      await expect.poll(hurry, { timeout: 240_000, interval: 100 }).toBe(0);

      const transactions = await sql("select id::text from transactions");
      const events = await sql("select id, subject_id from events where type = 'transaction.created'");
      expect(events.map((event) => event.subject_id).sort()).toEqual(transactions.map(({ id }) => id).sort());

      const ids = events.map(({ id }) => id).sort();
      const accepted = receiver.accepted().map(({ id }) => id);
      expect([...new Set(accepted)].sort()).toEqual(ids);
      expect(listed.toSorted()).toEqual(ids);
      expect(forged).toEqual([]);
      return {
        events: ids.length,
        refusedAttempts: receiver.requests.length - accepted.length,
        duplicateDeliveries: accepted.length - ids.length,
      };
    },
  };
}
