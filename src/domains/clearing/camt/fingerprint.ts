import { createHash } from "node:crypto";
import type { EntryFacts } from "../tables.ts";
import type { Detail } from "./read-detail.ts";

/** Removes spacing, case and punctuation, which can differ when a bank reports the same text twice. */
export function normalizeText(text: string | null): string {
  return (text ?? "").replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
}

/**
 * Hashes an entry as it is printed. Never change this hash: it is how the entries of release 0.1.0 are recognized, which
 * were stored with fewer facts.
 */
export function fingerprintOf(
  {
    account,
    day,
    kind,
    amountCents,
    bankReference,
  }: Pick<EntryFacts, "account" | "day" | "kind" | "amountCents" | "bankReference">,
  { debtor, creditor, plainPurpose, e2eId, mandateNumber }: Detail,
  entryText: string | null,
): string {
  const { name } = kind === "CREDIT" ? debtor : creditor;
  const identity = bankReference ?? [normalizeText(name), e2eId, mandateNumber];
  const purpose = normalizeText(plainPurpose ?? entryText);
  const facts = [account, day, amountCents, debtor.iban, creditor.iban, purpose, identity];
  return createHash("sha256").update(JSON.stringify(facts)).digest("base64url").slice(0, 27);
}
