import { and, eq, gt, inArray, min, not, sql } from "drizzle-orm";
import { bankingNow, isDue } from "../../core/ledger/accounts.ts";
import { accounts } from "../../core/ledger/tables.ts";
import { queueMessage, wasQueued } from "../../core/messaging/outbox.ts";
import { day, type MessageText } from "../../core/messaging/text.ts";
import { actingFor } from "../../platform/context.ts";
import { inSlices, type Job } from "../../platform/job.ts";
import { onlyRow, orm } from "../../platform/query.ts";
import { type Card, cards } from "./tables.ts";
import { TRANSITIONS } from "./transitions.ts";

// A card expires at midnight. The warning comes 30 days earlier, but at about ten in the morning.
const WARNING_MS = (30 * 24 - 10) * 3_600_000;
const CARDS_PER_SLICE = 50;
const SLICES_PER_RUN = 4;

// A replaced card keeps its id, so the key holds the expiry too.
const onceKey = sql<string>`'card/' || ${cards.id} || '/expires/' || extract(epoch from ${cards.expiresAt})::bigint`;
const needsWarning = and(
  inArray(cards.status, TRANSITIONS.reorder.from),
  gt(cards.expiresAt, sql`now()`),
  gt(cards.expiresAt, bankingNow),
  not(wasQueued(cards.accountId, onceKey)),
);

/** Tells customers of each card that is about to expire, if it is in a state in which they can reorder it. */
export const warnOfCardExpiry: Job = {
  name: "warn-of-card-expiry",

  run: (ctx, customerId) =>
    inSlices(SLICES_PER_RUN, async () => {
      const due = await ctx.db.read(
        orm
          .select({ card: cards, onceKey })
          .from(cards)
          .innerJoin(accounts, eq(accounts.id, cards.accountId))
          .where(and(needsWarning, isDue(cards.expiresAt, customerId, WARNING_MS)))
          .orderBy(cards.expiresAt, cards.id)
          .limit(CARDS_PER_SLICE),
      );
      const warnings = due.map(({ card, onceKey }) =>
        queueMessage(actingFor(ctx, card.accountId), { channel: "PUSH_OR_SMS", text: describeExpiry(card), onceKey }),
      );
      if (warnings.length > 0) await ctx.db.commit(warnings);
      return due.length === CARDS_PER_SLICE;
    }),

  async nextDueAt({ db }, customerId) {
    const next = orm
      .select({ at: min(cards.expiresAt) })
      .from(cards)
      .innerJoin(accounts, eq(accounts.id, cards.accountId))
      .where(and(eq(cards.accountId, customerId), needsWarning));
    const { at } = onlyRow(await db.read(next));
    return at ? new Date(at.getTime() - WARNING_MS) : undefined;
  },
};

function describeExpiry({ maskedPan, expiresAt }: Pick<Card, "maskedPan" | "expiresAt">): MessageText {
  const [digits, lastDay] = [maskedPan.slice(-4), day(new Date(expiresAt.getTime() - 1))];
  return {
    de: `Ihre Karte mit den Endziffern ${digits} gilt nur noch bis zum ${lastDay.de}. Bitte bestellen Sie eine neue.`,
    en: `Your card ending in ${digits} is valid only until ${lastDay.en}. Please order a new one.`,
  };
}
