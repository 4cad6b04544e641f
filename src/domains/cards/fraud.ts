import { and, desc, eq, inArray, min, type SQL, sql } from "drizzle-orm";
import { bankingNow, isDue } from "../../core/ledger/accounts.ts";
import { requireUnlocked } from "../../core/ledger/require-unlocked.ts";
import { accounts } from "../../core/ledger/tables.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import type { Job } from "../../platform/job.ts";
import { notFound, Problem } from "../../platform/problem.ts";
import { mustMatch, onlyRow, orm, type Query } from "../../platform/query.ts";
import { updateCard } from "./change-card.ts";
import { cards, type FraudCase, fraudCases } from "./tables.ts";
import { TRANSITIONS } from "./transitions.ts";

export interface CaseReference {
  /** This is the id of the card, not of the case. */
  readonly id?: string | null;
  readonly fraudCaseId?: string | null;
}

const WHITELIST_MS = 10 * 60 * 1000;
const CASES_PER_RUN = 1_000;
const isPending = eq(fraudCases.resolution, "PENDING");

export async function whitelistCard(
  ctx: CustomerContext,
  reference: CaseReference,
): Promise<{ id: string; resolution: string; whitelistedUntil: string }> {
  const { fraudCase, now } = await findOpenCase(ctx, reference);
  const whitelistedUntil = new Date(now.getTime() + WHITELIST_MS);
  await resolve(
    ctx,
    fraudCase,
    "WHITELISTED",
    requireUnlocked(ctx.customerId),
    updateCard(fraudCase.cardId, { whitelistedUntil }),
  );
  return { id: fraudCase.id, resolution: "WHITELISTED", whitelistedUntil: whitelistedUntil.toISOString() };
}

export async function confirmFraud(
  ctx: CustomerContext,
  reference: CaseReference,
): Promise<{ id: string; resolution: string }> {
  const { fraudCase } = await findOpenCase(ctx, reference);
  await resolve(ctx, fraudCase, "CONFIRMED", blockWherePossible("confirmFraud", eq(cards.id, fraudCase.cardId)));
  return { id: fraudCase.id, resolution: "CONFIRMED" };
}

/**
 * Closes the open case of a card that is being replaced. Otherwise the case would time out and block the replacement.
 */
export function closeOpenCase(cardId: string): Query {
  return orm
    .update(fraudCases)
    .set({ resolution: "CONFIRMED" })
    .where(and(eq(fraudCases.cardId, cardId), isPending));
}

export async function hasOpenCase({ db, customerId }: CustomerContext): Promise<boolean> {
  return (await db.read(selectCases(and(eq(fraudCases.accountId, customerId), isPending)).limit(1))).length > 0;
}

export const timeOutFraudCases: Job = {
  name: "time-out-fraud-cases",

  async run({ db }, customerId) {
    const due = await db.read(
      selectCases(and(isPending, isDue(fraudCases.expiresAt, customerId))).limit(CASES_PER_RUN),
    );
    if (due.length === 0) return;

    const stillOpen = and(
      isPending,
      inArray(
        fraudCases.id,
        due.map(({ fraudCase }) => fraudCase.id),
      ),
    );
    const theirCards = inArray(cards.id, orm.select({ id: fraudCases.cardId }).from(fraudCases).where(stillOpen));
    await db.commit([
      lockCards(theirCards),
      blockWherePossible("fraudTimeOut", theirCards),
      orm.update(fraudCases).set({ resolution: "TIMED_OUT" }).where(stillOpen),
    ]);
  },

  async nextDueAt({ db }, customerId) {
    const next = orm.select({ at: min(fraudCases.expiresAt) }).from(fraudCases);
    return onlyRow(await db.read(next.where(and(eq(fraudCases.accountId, customerId), isPending)))).at ?? undefined;
  },
};

const selectCases = (where: SQL | undefined) =>
  orm
    .select({ fraudCase: fraudCases, now: bankingNow })
    .from(fraudCases)
    .innerJoin(accounts, eq(accounts.id, fraudCases.accountId))
    .where(where);

/**
 * Finds the case that the reference names, and throws unless it is open. Without a `fraudCaseId`, it takes the newest
 * open case.
 */
async function findOpenCase(
  { db, customerId }: CustomerContext,
  { id, fraudCaseId }: CaseReference,
): Promise<{ fraudCase: FraudCase; now: Date }> {
  const wanted = and(
    eq(fraudCases.accountId, customerId),
    id == null ? undefined : eq(fraudCases.cardId, asUuid(id)),
    fraudCaseId == null ? isPending : eq(fraudCases.id, asUuid(fraudCaseId)),
  );
  const [found] = await db.read(selectCases(wanted).orderBy(desc(fraudCases.expiresAt)).limit(1));
  if (!found) throw notFound("fraud case", "fraudCaseId");

  const { resolution, expiresAt } = found.fraudCase;
  if (resolution !== "PENDING") throw closed(resolution);
  if (expiresAt <= found.now) throw closed("TIMED_OUT");
  return found;
}

async function resolve(
  { db }: CustomerContext,
  { id, cardId }: FraudCase,
  resolution: FraudCase["resolution"],
  ...effects: Query[]
): Promise<void> {
  const close = orm
    .update(fraudCases)
    .set({ resolution })
    .where(and(eq(fraudCases.id, id), isPending));
  await db.commit([lockCards(eq(cards.id, cardId)), mustMatch(close.returning(), () => closed("closed")), ...effects]);
}

/** Locks cards. A card must be locked before its case, because a payment that opens a case locks them in that order. */
function lockCards(which: SQL): Query {
  return orm.select({ locked: sql`true` }).from(cards).where(which).orderBy(cards.id).for("no key update");
}

/**
 * Blocks the cards whose state allows it. It skips the others, so that a case can end after its card was closed or
 * blocked.
 */
function blockWherePossible(action: "confirmFraud" | "fraudTimeOut", which: SQL): Query {
  const { from, to } = TRANSITIONS[action];
  return orm
    .update(cards)
    .set({ status: to, whitelistedUntil: null })
    .where(and(which, inArray(cards.status, from)));
}

function closed(resolution: string): Problem {
  return new Problem("fraud-case/closed", `the case is already ${resolution}.`, { field: "fraudCaseId" });
}
