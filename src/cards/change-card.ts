import { eq, sql } from "drizzle-orm";
import type { PgUpdateSetSource } from "drizzle-orm/pg-core";
import { asUuid } from "../platform/columns.ts";
import type { Context } from "../platform/context.ts";
import type { Refusals } from "../platform/neon.ts";
import { notFound, Problem } from "../platform/problem.ts";
import { onlyRow, orm, type Statement } from "../platform/statement.ts";
import { type Card, cards } from "./tables.ts";
import { type CardAction, transitionOf } from "./transitions.ts";

/** A user's context reaches that user's cards, and the operator's reaches all. */
export type CardContext = Context & { readonly customerId?: string };

export interface CardGuard {
  /** Locks the card, and fails the batch unless the action is allowed in its state. */
  readonly statement: Statement;
  readonly refusals: Refusals;
}

export function guardCard({ customerId }: CardContext, id: string, action: CardAction): CardGuard {
  const { from } = transitionOf(action);
  return {
    statement: orm.execute(sql`select require_card(${asUuid(id)}, ${customerId ?? null}, ${sql.param(from)})`),
    refusals: {
      no_card: () => notFound("card", "id"),
      card_state: (status) =>
        new Problem(409, "card/wrong-state", `The card is ${status}. For this it must be ${from.join(" or ")}.`),
    },
  };
}

export function updateCard(id: string, changes: PgUpdateSetSource<typeof cards>): Statement<Card[]> {
  return orm
    .update(cards)
    .set(changes)
    .where(eq(cards.id, asUuid(id)))
    .returning();
}

/** Takes a card through one transition, together with whatever goes with it. */
export async function changeCard(
  ctx: CardContext,
  id: string,
  action: CardAction,
  changes: PgUpdateSetSource<typeof cards> = {},
  alongside: readonly Statement[] = [],
  refusals: Refusals = {},
): Promise<Card> {
  const guard = guardCard(ctx, id, action);
  const { to } = transitionOf(action);
  const status = to === undefined || to === "NEW" ? sql`${cards.status}` : to;
  const [, changed] = await ctx.db.commit([guard.statement, updateCard(id, { status, ...changes }), ...alongside], {
    ...refusals,
    ...guard.refusals,
  });
  return onlyRow(changed);
}
