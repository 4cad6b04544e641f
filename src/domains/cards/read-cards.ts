import { and, desc, eq, inArray } from "drizzle-orm";
import type { CardFilter } from "../../generated/public.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { limits } from "../../platform/limits.ts";
import { notFound } from "../../platform/problem.ts";
import { orm } from "../../platform/query.ts";
import { loadProfile } from "../customers/profile.ts";
import { holderNames } from "./holder-name.ts";
import { type Card, cardHolders, cards } from "./tables.ts";
import { NOT_CLOSED } from "./transitions.ts";

/** Open cards before closed ones, and the newest first. */
function readCards(
  { db, customerId }: CustomerContext,
  filter: CardFilter | null | undefined,
  limit: number,
): Promise<Card[]> {
  const wanted = and(
    eq(cards.accountId, customerId),
    filter?.id == null ? undefined : eq(cards.id, asUuid(filter.id)),
    filter?.type == null ? undefined : eq(cards.type, filter.type),
  );
  return db.read(
    orm
      .select()
      .from(cards)
      .where(wanted)
      .orderBy(desc(inArray(cards.status, NOT_CLOSED)), desc(cards.sequence))
      .limit(limit),
  );
}

export async function listCards(ctx: CustomerContext): Promise<Card[]> {
  return (await readCards(ctx, undefined, limits.pageItems)).toSorted((a, b) => a.sequence - b.sequence);
}

export async function findCard(ctx: CustomerContext, filter: CardFilter | null | undefined): Promise<Card | undefined> {
  return (await readCards(ctx, filter, 1))[0];
}

export async function requireCard(ctx: CustomerContext, id: string): Promise<Card> {
  const card = await findCard(ctx, { id });
  if (!card) throw notFound("card", "id");
  return card;
}

export async function suggestHolders(ctx: CustomerContext): Promise<[string, ...string[]]> {
  const { firstName, lastName } = await loadProfile(ctx);
  return holderNames(firstName, lastName);
}

export async function currentHolder(ctx: CustomerContext): Promise<string> {
  const [[chosen], [suggested]] = await Promise.all([
    ctx.db.read(orm.select().from(cardHolders).where(eq(cardHolders.accountId, ctx.customerId))),
    suggestHolders(ctx),
  ]);
  return chosen?.holder ?? suggested;
}
