import { sql } from "drizzle-orm";
import { check, index, integer, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import type { TransactionCategory, TransactionProjectionType } from "../../generated/public.ts";
import { instant, int64 } from "../../platform/columns.ts";

/** The bank's own side of a movement. These keep no running balance, so that no two customers wait on one row. */
export type BankAccount = "partner_bank" | "payments_in_transit" | "card_network" | "fees";

/** A customer has one account, under the customer's own id. */
export const accounts = pgTable(
  "accounts",
  {
    id: uuid().primaryKey(),
    iban: text().notNull().unique("accounts_iban_unique"),
    balanceCents: int64().notNull().default(0),
    reservedCents: int64().notNull().default(0),
    /** How far debits that cannot be declined, such as fees, took the account below zero. An own order sets it to 0. */
    imposedDebtCents: int64().notNull().default(0),
    /** Of the account's newest transaction. */
    lastSequence: int64().notNull().default(0),
    /** How far the banking clock runs ahead of real time. Only a sandbox raises it. */
    clockOffsetMs: int64().notNull().default(0),
    /** While set, the account takes no order of its owner's. */
    lockedAt: instant(),
    /** Until when someone may be subscribed to new transactions. A booking wakes nobody after that. */
    listenedUntil: instant(),
    /** The last transaction that cron has made sure listeners heard of. */
    announcedSequence: int64().notNull().default(0),
  },
  (account) => [
    check(
      "accounts_no_overdraft",
      sql`${account.balanceCents} - ${account.reservedCents} + ${account.imposedDebtCents} >= 0`,
    ),
    index("accounts_ahead_of_time").on(account.clockOffsetMs).where(sql`${account.clockOffsetMs} > 0`),
    index("accounts_listened").on(account.listenedUntil).where(sql`${account.listenedUntil} is not null`),
    check("accounts_reserved_not_negative", sql`${account.reservedCents} >= 0`),
    // 2^53 - 1: past it, a JavaScript number would drop cents.
    check("accounts_balance_exact", sql`abs(${account.balanceCents}) <= 9007199254740991`),
  ],
);

export const movements = pgTable("movements", {
  id: int64().primaryKey().generatedAlwaysAsIdentity(),
  /** Why the money moved, such as `transfer/<id>`. Being unique, it forbids a second booking of the same thing. */
  cause: text().notNull().unique("movements_cause_unique"),
  recordedAt: instant().notNull().defaultNow(),
});

export const postings = pgTable(
  "postings",
  {
    id: int64().primaryKey().generatedAlwaysAsIdentity(),
    movementId: int64()
      .notNull()
      .references(() => movements.id),
    accountId: uuid().references(() => accounts.id),
    bankAccount: text().$type<BankAccount>(),
    amountCents: int64().notNull(),
  },
  (posting) => [
    check("postings_one_account", sql`num_nonnulls(${posting.accountId}, ${posting.bankAccount}) = 1`),
    check("postings_not_zero", sql`${posting.amountCents} <> 0`),
  ],
);

/** A customer's posting as the customer sees it. Only the bookkeeping columns at the end can change. */
export const transactions = pgTable(
  "transactions",
  {
    id: uuid().primaryKey(),
    accountId: uuid()
      .notNull()
      .references(() => accounts.id),
    movementId: int64()
      .notNull()
      .references(() => movements.id),
    /** 1, 2, 3… in each account. It is given under the account's lock, so it has no gaps and follows commit order. */
    sequence: int64().notNull(),
    amountCents: integer().notNull(),
    type: text().$type<TransactionProjectionType>().notNull(),
    bookingDate: instant().notNull(),
    valutaDate: instant().notNull(),
    createdAt: instant().notNull(),
    name: text(),
    iban: text(),
    purpose: text(),
    e2eId: text("e2e_id"),
    mandateNumber: text(),
    foreignCurrency: text(),
    originalAmount: integer(),

    category: text().$type<TransactionCategory>(),
    personalNote: text(),
    userSelectedBookingDate: instant(),
  },
  (transaction) => [
    unique("transactions_sequence_unique").on(transaction.accountId, transaction.sequence),
    index("transactions_by_date").on(transaction.accountId, transaction.bookingDate, transaction.sequence),
    index("transactions_by_movement").on(transaction.movementId),
  ],
);

/** Money that is promised and has not moved. An account's rows sum to its `reservedCents`. */
export const reservations = pgTable(
  "reservations",
  {
    id: uuid().primaryKey(),
    accountId: uuid()
      .notNull()
      .references(() => accounts.id),
    amountCents: int64().notNull(),
  },
  (reservation) => [check("reservations_positive", sql`${reservation.amountCents} > 0`)],
);

export type Account = typeof accounts.$inferSelect;
export type Transaction = typeof transactions.$inferSelect;
