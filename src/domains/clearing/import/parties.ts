import type { EntryFacts } from "../tables.ts";

/** Maps each IBAN to its customer's id. */
export type Customers = ReadonlyMap<string, string>;

/** Returns the customer whom the entry credits or debits by IBAN, or else the owner of the bank statement's account. */
export function ownerOf(entry: EntryFacts, customers: Customers): string | undefined {
  return customerIbansOf(entry)
    .concat(entry.account)
    .map((iban) => customers.get(iban ?? ""))
    .find(Boolean);
}

/** Returns the entry's payee IBANs that belong neither to a customer nor to the bank statement's account. */
export function outsideIbansOf(entry: EntryFacts, customers: Customers): string[] {
  const named = entry.kind === "RETURN" ? [entry.debtorIban, entry.creditorIban] : [entry.creditorIban];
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

function customerIbansOf({ kind, debtorIban, creditorIban }: EntryFacts): (string | null)[] {
  // On a return, some banks swap the debtor and the creditor, and others do not.
  if (kind === "RETURN") return [debtorIban, creditorIban];
  return [kind === "CREDIT" ? creditorIban : debtorIban];
}
