import { sql } from "drizzle-orm";
import { book, lockAccounts, type Movement } from "../core/ledger/book.ts";
import { holderNames } from "../domains/cards/holder-name.ts";
import { newCard } from "../domains/cards/issue-card.ts";
import { type Customer, requireCustomer } from "../domains/customers/find-customer.ts";
import type { CustomerContext } from "../platform/context.ts";
import { orm, type Query, toColumnNames } from "../platform/query.ts";
import { type SampleTransaction, sampleHistory } from "./sample-history.ts";

// A long history is booked in slices, so that no batch comes near a Worker's memory limit.
const SLICE = 5_000;

/** Books sample transactions. A second call with the same `runName` books nothing. */
export async function generateHistory(
  ctx: CustomerContext,
  count: number,
  seed: number,
  runName: string = crypto.randomUUID(),
): Promise<Customer> {
  const customer = await requireCustomer(ctx);
  let slice: SampleTransaction[] = [];
  let booked = 0;

  for (const transaction of sampleHistory(count, seed, customer.now)) {
    slice.push(
      transaction.fee ? { ...transaction, entry: { ...transaction.entry, name: ctx.config.bankName } } : transaction,
    );
    if (slice.length < SLICE && booked + slice.length < count) continue;

    const movements = slice.map((sample, index) =>
      toMovement(`sample/${runName}/${booked + index}`, customer.id, sample),
    );
    await ctx.db.commit([lockAccounts([customer.id]), insertCardsIfNone(customer), book(movements), recordFees(slice)]);
    booked += slice.length;
    slice = [];
  }
  return customer;
}

function toMovement(cause: string, accountId: string, { amountCents, entry, fee }: SampleTransaction): Movement {
  const bankAccount = fee ? "fees" : entry.iban ? "partner_bank" : "card_network";
  return { cause, from: { bankAccount }, to: { accountId, entry }, amountCents, needsFunds: false };
}

/** The history has card payments, so a customer without a card gets a physical and a virtual one. */
function insertCardsIfNone({ id, firstName, lastName, now }: Customer): Query {
  const [holder] = holderNames(firstName, lastName);
  const types = ["VISA_BUSINESS_DEBIT", "VIRTUAL_VISA_BUSINESS_DEBIT"] as const;
  const rows = types.map((type) => toColumnNames({ ...newCard(id, type, holder, now), status: "ACTIVE" }));
  const columns = sql.raw(Object.keys(rows[0] ?? {}).join(", "));
  return orm.execute(sql`
    insert into cards (${columns}) select ${columns} from jsonb_populate_recordset(null::cards, ${JSON.stringify(rows)})
    where not exists (select from cards where account_id = ${id})`);
}

function recordFees(slice: readonly SampleTransaction[]): Query {
  const rows = slice.flatMap(({ fee, amountCents }) =>
    fee ? [toColumnNames({ ...fee, amountCents: -amountCents })] : [],
  );
  return orm.execute(sql`
    insert into fees (transaction_id, type, amount_cents, used_at)
    select transaction_id, fee.type, fee.amount_cents, booking_date
    from jsonb_populate_recordset(null::fees, ${JSON.stringify(rows)}) as fee join transactions on transactions.id = transaction_id`);
}
