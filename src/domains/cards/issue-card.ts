import { randomInt } from "node:crypto";
import { type AnyColumn, and, count, eq, inArray, type SQL, sql } from "drizzle-orm";
import { createOnce } from "../../core/idempotency/create-once.ts";
import { type AccountState, selectAccount } from "../../core/ledger/accounts.ts";
import { declareBankName } from "../../core/ledger/bank-name.ts";
import { accountLocked, booking, lockAccounts } from "../../core/ledger/book.ts";
import { requireUnlocked } from "../../core/ledger/require-unlocked.ts";
import type { CardType } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { limits } from "../../platform/limits.ts";
import { notFound, Problem } from "../../platform/problem.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { dayOf, startOf } from "../../platform/time.ts";
import { changeCard, guardCard, updateCard } from "./change-card.ts";
import { closeOpenCase } from "./fraud.ts";
import { parseHolderName } from "./holder-name.ts";
import { holderFrom, requireCard, selectCards, selectNames } from "./read-cards.ts";
import { DEFAULT_LIMITS } from "./spending-limits.ts";
import { type Card, cardColumns, cardHolders, cards } from "./tables.ts";
import { NOT_CLOSED, TRANSITIONS } from "./transitions.ts";

type NewCard = typeof cards.$inferInsert;
type IssueDetails = Pick<Card, "status" | "maskedPan" | "expiresAt">;

const VALID_YEARS = 3;

export async function createCard(
  ctx: CustomerContext,
  type: CardType,
  chosenHolder: string | null | undefined,
): Promise<Card> {
  const given = chosenHolder == null ? undefined : parseHolderName(chosenHolder, "cardHolderRepresentation");
  const [accounts, names] = await ctx.db.readAll([selectAccount({ id: ctx.customerId }), selectNames(ctx.customerId)]);
  const account = onlyRow(accounts);
  if (account.lockedAt) throw accountLocked();

  const openCards = orm
    .select({ count: count() })
    .from(cards)
    .where(and(eq(cards.accountId, account.id), inArray(cards.status, NOT_CLOSED)));
  const created = await ctx.db.commitAndRead(
    [
      lockAccounts([account.id]),
      orm.execute(sql`select refuse('too_many_cards') where ${openCards} >= ${limits.openCardsPerAccount}`),
    ],
    orm
      .insert(cards)
      .values(newCard(account.id, type, given ?? holderFrom(onlyRow(names)), account.now))
      .returning(cardColumns),
    {
      too_many_cards: () =>
        new Problem(
          "card/too-many",
          `The limit of ${limits.openCardsPerAccount} open cards is reached. Close one first.`,
        ),
    },
  );
  return onlyRow(created);
}

/**
 * Replaces a lost or stolen card. The card keeps its id, and loses all that a finder could use: its number, PIN and
 * wallet tokens. A replacement costs a fee, so it honours an `Idempotency-Key`.
 */
export async function replaceCard(ctx: CustomerContext, id: string): Promise<Card> {
  let replaced: Card | undefined;
  const reads = readsForReissue(ctx, id);
  const { results } = await createOnce(ctx, { replaceCard: id }, reads, async (replacementId, found, claim) => {
    const [card, account] = checkReissue(found);
    const cleared = {
      pinHash: null,
      verificationTokenHash: null,
      wrongTokens: 0,
      googlePayTokens: [],
      whitelistedUntil: null,
    };
    const fee = sql`charge_fee(${account.id}, 'CARD_REPLACEMENT', (prices()).card_replacement_cents, ${`card/${card.id}/${replacementId}`})`;
    const alongside = [...claim.queries, closeOpenCase(card.id), declareBankName(ctx), booking(fee)];
    replaced = await changeCard(
      ctx,
      card.id,
      "replace",
      { ...issueDetails(card.type, account.now, card.maskedPan), ...cleared, reissue: "REPLACED" },
      alongside,
      claim.refusals,
    );
  });
  if (replaced) return replaced;

  // An earlier request with the same key has replaced the card. A locked account is refused all the same.
  checkReissue(results);
  return requireCard(ctx, id);
}

/** Closes a damaged or expired card, and issues a new one with its settings and what it has spent. */
export async function reorderCard(ctx: CustomerContext, id: string): Promise<Card> {
  const [card, account] = checkReissue(await ctx.db.readAll(readsForReissue(ctx, id)));
  // The settings are copied under the card's lock, so that a limit which has just been lowered stays low.
  const copy = (column: AnyColumn): SQL => sql`(select ${column} from ${cards} where ${cards.id} = ${card.id})`;
  const successor = {
    ...newCard(account.id, card.type, card.holder, account.now),
    firstCardId: card.firstCardId ?? card.id,
    contactlessEnabled: copy(cards.contactlessEnabled),
    cardPresentLimits: copy(cards.cardPresentLimits),
    cardNotPresentLimits: copy(cards.cardNotPresentLimits),
    atmLimits: copy(cards.atmLimits),
    purchaseLimits: copy(cards.purchaseLimits),
  };

  const guard = guardCard(ctx, card.id, "reorder");
  const closing = [...guard.queries, updateCard(card.id, { status: TRANSITIONS.reorder.to, reissue: "REORDERED" })];
  const issue = orm.insert(cards).values(successor).returning(cardColumns);
  return onlyRow(await ctx.db.commitAndRead(closing, issue, guard.refusals));
}

export async function setHolder({ db, customerId }: CustomerContext, typed: string): Promise<string> {
  const holder = parseHolderName(typed, "cardHolderRepresentation");
  await db.commit([
    requireUnlocked(customerId),
    orm
      .insert(cardHolders)
      .values({ accountId: customerId, holder })
      .onConflictDoUpdate({ target: cardHolders.accountId, set: { holder } }),
  ]);
  return holder;
}

export function newCard(accountId: string, type: CardType, holder: string, now: Date): NewCard {
  const spending = { cardPresentLimits: DEFAULT_LIMITS, cardNotPresentLimits: DEFAULT_LIMITS };
  return { id: crypto.randomUUID(), accountId, type, holder, ...spending, ...issueDetails(type, now) };
}

/** Returns whether a successor has been issued, or the plastic of a replacement has not been activated yet. */
export function isNewCardOrdered({ reissue, status }: Card): boolean {
  return reissue === "REORDERED" || (reissue === "REPLACED" && (status === "PROCESSING" || status === "INACTIVE"));
}

/** Formats the month of expiry as `MM/YY`. */
export function formatExpiry({ expiresAt }: Card): string {
  const [year = "", month] = dayOf(expiresAt).subtract({ days: 1 }).toString().split("-");
  return `${month}/${year.slice(2)}`;
}

function readsForReissue({ customerId }: CustomerContext, id: string): [Query<Card[]>, Query<AccountState[]>] {
  return [selectCards(customerId, { id }, 1), selectAccount({ id: customerId })];
}

function checkReissue([[card], accounts]: [Card[], AccountState[]]): [Card, AccountState] {
  if (!card) throw notFound("card", "id");
  const account = onlyRow(accounts);
  if (account.lockedAt) throw accountLocked();
  return [card, account];
}

/**
 * Returns a new card's number, expiry and first state. Only the digits that may be shown are generated, so there is no
 * full number to leak.
 */
function issueDetails(type: CardType, now: Date, oldMaskedPan?: string): IssueDetails {
  const maskedPan = `${type.includes("VISA") ? "4000" : "5100"}********${String(randomInt(10_000)).padStart(4, "0")}`;
  if (maskedPan === oldMaskedPan) return issueDetails(type, now, oldMaskedPan);

  const expiresAt = startOf(dayOf(now).with({ day: 1 }).add({ years: VALID_YEARS, months: 1 }));
  return { status: type.startsWith("VIRTUAL_") ? "ACTIVE" : "PROCESSING", maskedPan, expiresAt };
}
