import type { EntryFacts } from "../tables.ts";

/** Maps each IBAN to its customer's id. */
export type Customers = ReadonlyMap<string, string>;

/** Returns the customer whom the entry credits or debits by IBAN, or else the owner of the bank statement's account. */
export function ownerOf(entry: EntryFacts, customers: Customers): string | undefined {
  return namedOwnerOf(entry, customers) ?? customers.get(entry.account);
}

/** Returns the customer whom the entry credits or debits by IBAN. */
export function namedOwnerOf(entry: EntryFacts, customers: Customers): string | undefined {
  return customerIbansOf(entry)
    .map((iban) => customers.get(iban ?? ""))
    .find(Boolean);
}

/** Returns the other party's IBAN. Release 0.1.0 stored only the debtor's and the creditor's. */
export function otherIbanOf({ iban, kind, isReversal, debtorIban, creditorIban }: EntryFacts): string | null {
  if (iban !== null || isReversal) return iban;
  return kind === "CREDIT" ? debtorIban : creditorIban;
}

/** Writes a customer's IBAN into an entry as that of its own side. */
export function withOwnIban(entry: EntryFacts, iban: string): Pick<EntryFacts, "debtorIban" | "creditorIban"> {
  const isCreditor = entry.amountCents > 0 !== undoesAnother(entry);
  const other = otherIbanOf(entry);
  return isCreditor ? { debtorIban: other, creditorIban: iban } : { debtorIban: iban, creditorIban: other };
}

/** Returns the entry's payee IBANs that belong neither to a customer nor to the bank statement's account. */
export function outsideIbansOf(entry: EntryFacts, customers: Customers): string[] {
  const named = undoesAnother(entry) ? [entry.debtorIban, entry.creditorIban] : [entry.creditorIban];
  return named.filter((iban): iban is string => iban !== null && iban !== entry.account && !customers.has(iban));
}

/** Returns a function that tells whether a customer and a payee are consistent with the IBANs in the entry. */
export function partiesFit(
  entry: EntryFacts,
  customers: Customers,
): (accountId: string, payeeIban: string | null) => boolean {
  const owner = ownerOf(entry, customers);
  const outside = outsideIbansOf(entry, customers);
  return (accountId, payeeIban) =>
    (owner ?? accountId) === accountId && (payeeIban === null || outside.length === 0 || outside.includes(payeeIban));
}

/** Tells whether the entry is a return or a reversal. */
export function undoesAnother({ kind, isReversal }: EntryFacts): boolean {
  return kind === "RETURN" || isReversal === true;
}

function customerIbansOf(entry: EntryFacts): (string | null)[] {
  const { kind, debtorIban, creditorIban } = entry;
  // On a return, some banks swap the debtor and the creditor, and others do not.
  if (undoesAnother(entry)) return [debtorIban, creditorIban];
  return [kind === "CREDIT" ? creditorIban : debtorIban];
}
