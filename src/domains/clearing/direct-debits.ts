import { sql } from "drizzle-orm";
import { booking, type Entry, toLedgerJson } from "../../core/ledger/book.ts";
import { euros, named } from "../../core/messaging/text.ts";
import type { Query } from "../../platform/query.ts";

export interface DirectDebit {
  /** This is the movement's cause. If the debit is returned, the return is booked as `<cause>/returned`. */
  readonly cause: string;
  readonly accountId: string;
  /** The amount is always positive. */
  readonly amountCents: number;
  readonly entry: Entry;
}

export function isDirectDebit(type: Entry["type"], amountCents: number): boolean {
  return amountCents < 0 && (type === "SEPA_DIRECT_DEBIT" || type === "DIRECT_DEBIT");
}

/**
 * Books direct debits, each uncovered one with its return. It locks the accounts before it checks their balances.
 */
export function collectDirectDebits(debits: readonly DirectDebit[]): Query {
  return booking(sql`collect_direct_debits(${JSON.stringify(debits.map(planCollection))})`);
}

function planCollection({ cause, accountId, amountCents, entry }: DirectDebit): object {
  const bank = { bankAccount: "partner_bank" } as const;
  const returned = {
    ...entry,
    id: crypto.randomUUID(),
    type: "SEPA_DIRECT_DEBIT_RETURN",
    reversesCause: cause,
  } as const;
  const [amount, creditor] = [euros(amountCents), entry.name && named(entry.name)];
  return {
    account_id: accountId,
    amount_cents: amountCents,
    collection: toLedgerJson({ cause, from: { accountId, entry }, to: bank, amountCents, needsFunds: false }),
    return: toLedgerJson({
      cause: `${cause}/returned`,
      from: bank,
      to: { accountId, entry: returned },
      amountCents,
      needsFunds: false,
    }),
    return_id: returned.id,
    // The SQL routine reads the message under this key.
    notice: {
      de: `Eine Lastschrift über ${amount.de}${creditor ? ` von ${creditor}` : ""} wurde zurückgegeben: Das Guthaben reicht nicht aus.`,
      en: `A direct debit of ${amount.en}${creditor ? ` by ${creditor}` : ""} was returned: insufficient funds.`,
    },
  };
}
