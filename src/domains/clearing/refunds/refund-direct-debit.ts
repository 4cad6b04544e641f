import { and, count, eq, gt, lt, sql } from "drizzle-orm";
import { Temporal } from "temporal-polyfill";
import { audit } from "../../../core/audit/trail.ts";
import { waitRefusals } from "../../../core/confirmations/problems.ts";
import { bankingNow } from "../../../core/ledger/accounts.ts";
import { book, lockAccounts, type Movement } from "../../../core/ledger/book.ts";
import { requireUnlocked } from "../../../core/ledger/require-unlocked.ts";
import { accounts, movements, type Transaction, transactions } from "../../../core/ledger/tables.ts";
import { euros, type MessageText, named } from "../../../core/messaging/text.ts";
import { asUuid } from "../../../platform/columns.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { limits } from "../../../platform/limits.ts";
import { notFound, Problem } from "../../../platform/problem.ts";
import { fromNow, mustExist, onlyRow, orm, type Query } from "../../../platform/query.ts";
import { dayOf } from "../../../platform/time.ts";
import { queueSecurityMessage } from "../../customers/security-message.ts";
import { customers } from "../../customers/tables.ts";
import { causeOf } from "../apply-outcomes.ts";
import { lastRefundDayOf } from "../deadline.ts";
import { isDirectDebit } from "../direct-debits.ts";
import { claimVersion, conflictRefusals, retryOnConflict, selectNextVersion } from "../optimistic-lock.ts";
import { type BankEntry, bankEntries } from "../tables.ts";

interface FoundDebit {
  readonly debit: Transaction;
  readonly cause: string;
  /** This is null for a debit that was booked by hand, until it is refunded. */
  readonly entry: BankEntry | null;
  readonly wasGivenBack: boolean;
  readonly ownIban: string;
  readonly now: Date;
}

type Details = Pick<
  Transaction,
  "name" | "iban" | "purpose" | "e2eId" | "mandateNumber" | "ultimateParty" | "creditorId" | "structuredReference"
>;

const DAY_SECONDS = 24 * 60 * 60;
const AT_FIELD = { field: "transactionId" };
const wasGivenBack = sql<boolean>`was_given_back(transactions)`;

/** Credits a direct debit back, and leaves its bank entry `RETURN_DUE`. */
export function refundDirectDebit(ctx: CustomerContext, transactionId: string): Promise<void> {
  const { db, customerId } = ctx;

  return retryOnConflict(async () => {
    const [lock, [found]] = await db.readAll([selectNextVersion(), selectDebit(customerId, transactionId)]);
    if (!found) throw notFound("transaction", AT_FIELD.field);
    checkRefundable(found);

    const { debit } = found;
    await db.commit(
      [
        // An import that has already read the entry must read it again.
        claimVersion(onlyRow(lock).version),
        lockAccounts([customerId]),
        mustExist(sql`select from ${transactions} where id = ${debit.id} and not ${wasGivenBack}`, alreadyRefunded),
        ...requireAllowed(customerId),
        markReturnDue(found),
        book([refundOf(found)]),
        queueSecurityMessage(ctx, describeRefund(debit)),
        audit(ctx, "DIRECT_DEBIT_REFUNDED", { subjectId: debit.id, detail: `${-debit.amountCents} cents` }),
      ],
      { ...conflictRefusals, ...waitRefusals },
    );
  });
}

function selectDebit(customerId: string, id: string): Query<FoundDebit[]> {
  const entryId = sql`coalesce(substring(${movements.cause} from '^bank-entry/([0-9a-f-]{36})$')::uuid, ${transactions.id})`;
  return orm
    .select({
      debit: transactions,
      cause: movements.cause,
      entry: bankEntries,
      wasGivenBack,
      ownIban: accounts.iban,
      now: bankingNow,
    })
    .from(transactions)
    .innerJoin(movements, eq(movements.id, transactions.movementId))
    .innerJoin(accounts, eq(accounts.id, transactions.accountId))
    .leftJoin(bankEntries, eq(bankEntries.id, entryId))
    .where(and(eq(transactions.id, asUuid(id)), eq(transactions.accountId, customerId)));
}

function checkRefundable({ debit, entry, wasGivenBack, now }: FoundDebit): void {
  if (!isDirectDebit(debit.type, debit.amountCents) || debit.reversesId) {
    throw new Problem("direct-debit/other-transaction", "the transaction is not a direct debit.", AT_FIELD);
  }
  if (wasGivenBack || (entry && entry.status !== "BOOKED")) throw alreadyRefunded();
  if (debit.localInstrument === "B2B" || entry?.isBusiness) {
    throw new Problem("direct-debit/business", "it is a B2B direct debit, which has no right to a refund.", AT_FIELD);
  }
  const lastDay = lastRefundDayOf(dayOf(debit.bookingDate));
  if (Temporal.PlainDate.compare(dayOf(now), lastDay) > 0) {
    const cause = `the eight weeks for a refund ended on ${lastDay}. If you never authorized it, contact your bank.`;
    throw new Problem("direct-debit/too-late", cause, AT_FIELD);
  }
}

function alreadyRefunded(): Problem {
  return new Problem(
    "direct-debit/already-refunded",
    "the direct debit has already been refunded or returned.",
    AT_FIELD,
  );
}

/** A refund needs no code. These checks bound what a stolen token can leave unpaid. */
function requireAllowed(customerId: string): Query[] {
  const recent = orm
    .select({ count: count() })
    .from(bankEntries)
    .where(and(eq(bankEntries.accountId, customerId), gt(bankEntries.refundedAt, fromNow(-DAY_SECONDS))));
  const tooMany = `At most ${limits.refundsPerDay} direct debits can be refunded in 24 hours. Contact your bank for more.`;
  return [
    requireUnlocked(customerId),
    orm.execute(sql`
      select refuse('payments_wait', ceil(extract(epoch from payments_wait_until - now()))::text)
      from ${customers} where id = ${customerId} and payments_wait_until > now()`),
    mustExist(
      recent.having(lt(count(), limits.refundsPerDay)),
      () => new Problem("direct-debit/too-many-refunds", tooMany),
    ),
  ];
}

/** A debit that was booked by hand gets an entry on no statement, so that its return is tracked like any other. */
function markReturnDue({ debit, entry, ownIban }: FoundDebit): Query {
  const state = { status: "RETURN_DUE", refundedAt: sql`now()` } as const;
  if (entry) return orm.update(bankEntries).set(state).where(eq(bankEntries.id, entry.id));

  const { id, accountId, amountCents, bookingDate, valutaDate } = debit;
  return orm.insert(bankEntries).values({
    ...detailsOf(debit),
    ...state,
    id,
    accountId,
    amountCents,
    bookingDate,
    valutaDate,
    kind: "DIRECT_DEBIT",
    fingerprint: "",
    isCollective: false,
    account: ownIban,
    debtorIban: ownIban,
    creditorIban: debit.iban,
  });
}

/** The refund has the cause of the bank's own return, which so books nothing when a statement reports it. */
function refundOf({ debit, cause, entry }: FoundDebit): Movement {
  return {
    cause: `${causeOf(entry ?? debit)}/returned`,
    from: { bankAccount: "partner_bank" },
    to: {
      accountId: debit.accountId,
      entry: { ...detailsOf(debit), type: "SEPA_DIRECT_DEBIT_RETURN", reversesCause: cause },
    },
    amountCents: -debit.amountCents,
    needsFunds: false,
  };
}

function detailsOf(debit: Transaction): Details {
  const { name, iban, purpose, e2eId, mandateNumber, ultimateParty, creditorId, structuredReference } = debit;
  return { name, iban, purpose, e2eId, mandateNumber, ultimateParty, creditorId, structuredReference };
}

function describeRefund({ amountCents, name }: Transaction): MessageText {
  const [amount, creditor] = [euros(-amountCents), name && named(name)];
  return {
    de: `Eine Lastschrift über ${amount.de}${creditor ? ` von ${creditor}` : ""} wurde auf Ihren Wunsch erstattet.`,
    en: `A direct debit of ${amount.en}${creditor ? ` by ${creditor}` : ""} was refunded at your request.`,
  };
}
