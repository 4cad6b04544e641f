import type { EntryFacts } from "../tables.ts";

/** Customers' ids by their IBANs. */
export type Customers = ReadonlyMap<string, string>;

/** The customer whose IBAN the entry names on our side, or else the one whose statement it is. */
export function ownerOf(entry: EntryFacts, customers: Customers): string | undefined {
  return ourSideOf(entry)
    .concat(entry.account)
    .map((iban) => customers.get(iban ?? ""))
    .find(Boolean);
}

/** The IBANs in an entry that are neither a customer's nor the statement's. */
export function outsideIbansOf(entry: EntryFacts, customers: Customers): string[] {
  const named = entry.kind === "RETURN" ? [entry.debtorIban, entry.creditorIban] : [entry.creditorIban];
  return named.filter((iban): iban is string => iban !== null && iban !== entry.account && !customers.has(iban));
}

/** Whether nothing that the entry says of its parties speaks against this customer and this payee. */
export function partiesFit(
  entry: EntryFacts,
  customers: Customers,
): (accountId: string, payeeIban: string | null) => boolean {
  const owner = ownerOf(entry, customers);
  const outside = outsideIbansOf(entry, customers);
  return (accountId, payeeIban) =>
    (owner ?? accountId) === accountId && (payeeIban === null || outside.length === 0 || outside.includes(payeeIban));
}

function ourSideOf({ kind, debtorIban, creditorIban }: EntryFacts): (string | null)[] {
  // Some banks swap the roles on a return, and some keep them.
  if (kind === "RETURN") return [debtorIban, creditorIban];
  return [kind === "CREDIT" ? creditorIban : debtorIban];
}
