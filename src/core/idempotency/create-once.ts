import { createHash } from "node:crypto";
import { and, eq, lt, or } from "drizzle-orm";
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

interface Key {
  /** An error names this input. */
  readonly field: string;
  readonly key: string;
  readonly place: number;
}

export interface CreatedOnce<Reads extends readonly Query[], Created> {
  readonly confirmationId: string;
  readonly results: Results<Reads>;
  /** This is what `create` returned. It is absent for a repeated request. */
  readonly created?: Created;
}

const HEADER = "Idempotency-Key";
const KEPT_SECONDS = 48 * 60 * 60;
// No header's key has this place, so a reference never collides with one.
const PLACE_OF_REFERENCES = -1;

/** Returns the request's Idempotency-Key, if it has one. Call it once for each order in the request. */
export function headerKeys({ invocation }: CustomerContext): Key[] {
  const key = invocation.headers.get(HEADER);
  if (key === null) return [];
  if (!/^[\x20-\x7e]{1,255}$/.test(key)) throw invalid(HEADER, "must be 1 to 255 ASCII characters.");
  return [{ field: HEADER, key, place: invocation.state.keyedOrders++ }];
}

/** Returns an input's reference as a key, if it has one. Each client has references of its own. */
export function referenceKeys({ actor }: CustomerContext, reference: string | null | undefined, field: string): Key[] {
  return reference ? [{ field, key: `${actor.clientId} ${reference}`, place: PLACE_OF_REFERENCES }] : [];
}

/**
 * Runs `create`, unless this customer has sent one of the keys before. Either way it returns the confirmation's id and
 * the results of `reads`, which share one round trip with the lookup of the keys.
 */
export async function createOnce<const Reads extends readonly Query[], Created>(
  ctx: CustomerContext,
  input: object,
  reads: Reads,
  create: (confirmationId: string, results: Results<Reads>, claim: KeyClaim) => Promise<Created>,
  given: readonly Key[] = headerKeys(ctx),
): Promise<CreatedOnce<Reads, Created>> {
  const { db, customerId } = ctx;
  const confirmationId = crypto.randomUUID();
  if (given.length === 0) {
    const results = await db.readAll(reads);
    return { confirmationId, results, created: await create(confirmationId, results, { queries: [], refusals: {} }) };
  }

  const inputHash = createHash("sha256").update(JSON.stringify(input)).digest("base64url");
  const isGiven = or(...given.map(({ key, place }) => and(eq(keys.key, key), eq(keys.place, place))));
  const selectKeys = orm
    .select()
    .from(keys)
    .where(and(eq(keys.customerId, customerId), isGiven));

  const [stored, ...rest] = await db.readAll([selectKeys, ...reads]);
  const results = rest as Results<Reads>;
  const earlierId = confirmationIdIn(stored, given, inputHash);
  if (earlierId) return { confirmationId: earlierId, results };

  const taken = keyReused(given[0]);
  try {
    const rows = given.map(({ key, place }) => ({ customerId, key, place, inputHash, confirmationId }));
    const claim = { queries: [orm.insert(keys).values(rows)], refusals: { idempotency_keys_unique: () => taken } };
    return { confirmationId, results, created: await create(confirmationId, results, claim) };
  } catch (error) {
    // A parallel request may have stored the key first. If its input was the same, its order is the answer.
    const parallelId = error === taken ? confirmationIdIn(await db.read(selectKeys), given, inputHash) : undefined;
    if (parallelId) return { confirmationId: parallelId, results };
    throw error;
  }
}

/** Returns the id that is stored with the keys, and throws if one of them was used for other input. */
function confirmationIdIn(
  stored: readonly (typeof keys.$inferSelect)[],
  given: readonly Key[],
  inputHash: string,
): string | undefined {
  const reused = stored.find((row) => row.inputHash !== inputHash);
  if (reused) throw keyReused(given.find(({ place }) => place === reused.place));
  return stored[0]?.confirmationId;
}

function keyReused(key: Key | undefined): Problem {
  return new Problem("idempotency/key-reused", "was used before with other input. Use a new key for a new order.", {
    field: key?.field,
  });
}

export const forgetIdempotencyKeys: Job = {
  name: "forget-idempotency-keys",
  async run({ db }) {
    await db.commit([sweep(keys, lt(keys.createdAt, fromNow(-KEPT_SECONDS)))]);
  },
};
