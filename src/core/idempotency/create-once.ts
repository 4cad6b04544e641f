import { createHash } from "node:crypto";
import { and, eq, lt } from "drizzle-orm";
import type { CustomerContext } from "../../platform/context.ts";
import type { Job } from "../../platform/job.ts";
import type { Refusals } from "../../platform/neon.ts";
import { invalid, Problem } from "../../platform/problem.ts";
import { fromNow, orm, type Query } from "../../platform/query.ts";
import { sweep } from "../../platform/sweep.ts";
import { idempotencyKeys as keys } from "./tables.ts";

/** What an order's batch must include. Both are empty for a request without a key. */
export interface KeyClaim {
  readonly queries: readonly Query[];
  readonly refusals: Refusals;
}

const HEADER = "Idempotency-Key";
const KEPT_SECONDS = 48 * 60 * 60;

/**
 * Runs `create` unless this user has sent the request's key before, and returns the confirmation's id either way.
 * The key is looked up in the same trip as any read that the caller has just queued.
 */
export async function createOnce(
  ctx: CustomerContext,
  input: object,
  create: (confirmationId: string, claim: KeyClaim) => Promise<unknown>,
): Promise<string> {
  const { db, customerId, invocation } = ctx;
  const confirmationId = crypto.randomUUID();
  const key = invocation.headers.get(HEADER);
  if (key === null) return create(confirmationId, { queries: [], refusals: {} }).then(() => confirmationId);
  if (!/^[\x20-\x7e]{1,255}$/.test(key)) throw invalid(HEADER, "must be 1 to 255 ASCII characters.");

  const place = invocation.state.keyedOrders++;
  const inputHash = createHash("sha256").update(JSON.stringify(input)).digest("base64url");

  const firstResult = async (): Promise<string | undefined> => {
    const [first] = await db.read(
      orm
        .select()
        .from(keys)
        .where(and(eq(keys.customerId, customerId), eq(keys.key, key), eq(keys.place, place))),
    );
    if (first && first.inputHash !== inputHash) throw keyReused();
    return first?.confirmationId;
  };

  const earlier = await firstResult();
  if (earlier) return earlier;
  try {
    const queries = [orm.insert(keys).values({ customerId, key, place, inputHash, confirmationId })];
    await create(confirmationId, { queries, refusals: { idempotency_keys_unique: keyReused } });
    return confirmationId;
  } catch (error) {
    const parallel = error instanceof Problem && error.details.field === HEADER ? await firstResult() : undefined;
    if (parallel) return parallel;
    throw error;
  }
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
