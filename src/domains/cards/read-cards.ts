import { and, desc, eq, inArray } from "drizzle-orm";
import type { CardFilter } from "../../generated/public.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { limits } from "../../platform/limits.ts";
import { notFound } from "../../platform/problem.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { loadProfile } from "../customers/profile.ts";
import { customers } from "../customers/tables.ts";
import { holderNames } from "./holder-name.ts";
import { type Card, cardColumns, cardHolders, cards } from "./tables.ts";
import { NOT_CLOSED } from "./transitions.ts";

/** Selects open cards before closed ones, and the newest first. */
export function selectCards(customerId: string, filter: CardFilter | null | undefined, limit: number): Query<Card[]> {
  const wanted = and(
    eq(cards.accountId, customerId),
    filter?.id == null ? undefined : eq(cards.id, asUuid(filter.id)),
    filter?.type == null ? undefined : eq(cards.type, filter.type),
  );
  return orm
    .select(cardColumns)
    .from(cards)
    .where(wanted)
    .orderBy(desc(inArray(cards.status, NOT_CLOSED)), desc(cards.sequence))
    .limit(limit);
}

export async function listCards({ db, customerId }: CustomerContext): Promise<Card[]> {
  return (await db.read(selectCards(customerId, undefined, limits.pageItems))).toSorted(
    (a, b) => a.sequence - b.sequence,
  );
}

export async function findCard(
  { db, customerId }: CustomerContext,
  filter: CardFilter | null | undefined,
): Promise<Card | undefined> {
  return (await db.read(selectCards(customerId, filter, 1)))[0];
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

export async function currentHolder({ db, customerId }: CustomerContext): Promise<string> {
  return holderFrom(onlyRow(await db.read(selectNames(customerId))));
}

interface Names {
  readonly firstName: string;
  readonly lastName: string;
  readonly chosenHolder: string | null;
}

export function selectNames(customerId: string): Query<Names[]> {
  return orm
    .select({ firstName: customers.firstName, lastName: customers.lastName, chosenHolder: cardHolders.holder })
    .from(customers)
    .leftJoin(cardHolders, eq(cardHolders.accountId, customers.id))
    .where(eq(customers.id, customerId));
}

/** Returns the name for the customer's next card: the one that they have chosen, or else the first suggestion. */
export function holderFrom({ firstName, lastName, chosenHolder }: Names): string {
  return chosenHolder ?? holderNames(firstName, lastName)[0];
}
