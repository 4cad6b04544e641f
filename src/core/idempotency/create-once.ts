import { createHash } from "node:crypto";
import { and, eq, lt } from "drizzle-orm";
import type { CustomerContext } from "../../platform/context.ts";
import type { Results } from "../../platform/database.ts";
import type { Job } from "../../platform/job.ts";
import type { Refusals } from "../../platform/neon.ts";
import { invalid, Problem } from "../../platform/problem.ts";
import { fromNow, orm, type Query } from "../../platform/query.ts";
import { sweep } from "../../platform/sweep.ts";
import { idempotencyKeys as keys } from "./tables.ts";

/** The batch that creates an order must include these, to record its key. Both are empty for a request without a key. */
export interface KeyClaim {
  readonly queries: readonly Query[];
  readonly refusals: Refusals;
}

const HEADER = "Idempotency-Key";
const KEPT_SECONDS = 48 * 60 * 60;

/**
 * Runs `create`, unless this customer has sent the request's Idempotency-Key before. Either way it returns the
 * confirmation's id and the results of `reads`, which share one round trip with the lookup of the key.
 */
export async function createOnce<const Reads extends readonly Query[]>(
  ctx: CustomerContext,
  input: object,
  reads: Reads,
  create: (confirmationId: string, results: Results<Reads>, claim: KeyClaim) => Promise<unknown>,
): Promise<{ confirmationId: string; results: Results<Reads> }> {
  const { db, customerId, invocation } = ctx;
  const confirmationId = crypto.randomUUID();
  const key = invocation.headers.get(HEADER);
  if (key === null) {
    const results = await db.readAll(reads);
    await create(confirmationId, results, { queries: [], refusals: {} });
    return { confirmationId, results };
  }
  if (!/^[\x20-\x7e]{1,255}$/.test(key)) throw invalid(HEADER, "must be 1 to 255 ASCII characters.");

  const place = invocation.state.keyedOrders++;
  const inputHash = createHash("sha256").update(JSON.stringify(input)).digest("base64url");
  const selectKey = orm
    .select()
    .from(keys)
    .where(and(eq(keys.customerId, customerId), eq(keys.key, key), eq(keys.place, place)));

  const [stored, ...rest] = await db.readAll([selectKey, ...reads]);
  const results = rest as Results<Reads>;
  const earlierId = confirmationIdIn(stored, inputHash);
  if (earlierId) return { confirmationId: earlierId, results };

  try {
    const queries = [orm.insert(keys).values({ customerId, key, place, inputHash, confirmationId })];
    await create(confirmationId, results, { queries, refusals: { idempotency_keys_unique: keyReused } });
    return { confirmationId, results };
  } catch (error) {
    // A parallel request may have stored the key first. If its input was the same, its order is the answer.
    const isKeyTaken = error instanceof Problem && error.details.field === HEADER;
    const parallelId = isKeyTaken ? confirmationIdIn(await db.read(selectKey), inputHash) : undefined;
    if (parallelId) return { confirmationId: parallelId, results };
    throw error;
  }
}

/** Returns the id that is stored with a key, and throws if the key was used for other input. */
function confirmationIdIn([stored]: readonly (typeof keys.$inferSelect)[], inputHash: string): string | undefined {
  if (stored && stored.inputHash !== inputHash) throw keyReused();
  return stored?.confirmationId;
}

function keyReused(): Problem {
  return new Problem("idempotency/key-reused", "was used before with other input. Use a new key for a new order.", {
    field: HEADER,
  });
}

export const forgetIdempotencyKeys: Job = {
  name: "forget-idempotency-keys",
  async run({ db }) {
    await db.commit([sweep(keys, lt(keys.createdAt, fromNow(-KEPT_SECONDS)))]);
  },
};
