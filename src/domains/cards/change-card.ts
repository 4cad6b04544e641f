import { eq, sql } from "drizzle-orm";
import type { PgUpdateSetSource } from "drizzle-orm/pg-core";
import { requireUnlocked } from "../../core/ledger/require-unlocked.ts";
import { asUuid } from "../../platform/columns.ts";
import type { Context } from "../../platform/context.ts";
import type { Refusals } from "../../platform/neon.ts";
import { notFound, Problem } from "../../platform/problem.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { type Card, cardColumns, cards } from "./tables.ts";
import { type CardAction, transitionOf } from "./transitions.ts";

/** A customer's context can change only that customer's cards. The operator's context can change any card. */
export type CardContext = Context & { readonly customerId?: string };

export interface CardGuard {
  /** These queries lock the card, and fail the batch unless its state and its account's allow the action. */
  readonly queries: readonly Query[];
  readonly refusals: Refusals;
}

export function guardCard({ customerId }: CardContext, id: string, action: CardAction): CardGuard {
  const { from, isAllowedWhileLocked } = transitionOf(action);
  return {
    queries: [
      orm.execute(sql`select require_card(${asUuid(id)}, ${customerId ?? null}, ${sql.param(from)})`),
      ...(customerId && !isAllowedWhileLocked ? [requireUnlocked(customerId)] : []),
    ],
    refusals: {
      no_card: () => notFound("card", "id"),
      card_state: (status) =>
        new Problem("card/wrong-state", `The card is ${status}. For this it must be ${from.join(" or ")}.`),
    },
  };
}

export function updateCard(id: string, changes: PgUpdateSetSource<typeof cards>): Query<Card[]> {
  return orm
    .update(cards)
    .set(changes)
    .where(eq(cards.id, asUuid(id)))
    .returning(cardColumns);
}

/** Applies one transition to a card, and commits `changes` and the queries of `alongside` in the same batch. */
export async function changeCard(
  ctx: CardContext,
  id: string,
  action: CardAction,
  changes: PgUpdateSetSource<typeof cards> = {},
  alongside: readonly Query[] = [],
  refusals: Refusals = {},
): Promise<Card> {
  const guard = guardCard(ctx, id, action);
  const { to } = transitionOf(action);
  const status = to === undefined || to === "NEW" ? sql`${cards.status}` : to;
  const queries = [...guard.queries, updateCard(id, { status, ...changes }), ...alongside];
  const results = await ctx.db.commit(queries, { ...refusals, ...guard.refusals });
  return onlyRow(results[guard.queries.length] as Card[]);
}
