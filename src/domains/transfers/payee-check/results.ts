import type { PayeeCheck, PayeeMatch } from "../../../generated/public.ts";

export interface Payee {
  readonly iban: string;
  readonly recipient: string;
}

export const MATCH: PayeeCheck = { result: "MATCH" };
export const NO_MATCH: PayeeCheck = { result: "NO_MATCH" };
export const NOT_POSSIBLE: PayeeCheck = { result: "NOT_POSSIBLE" };
export const closeMatch = (matchedName: string): PayeeCheck => ({ result: "CLOSE_MATCH", matchedName });

export const WORST_FIRST: readonly PayeeMatch[] = ["NO_MATCH", "CLOSE_MATCH", "NOT_POSSIBLE", "MATCH"];

/** Returns the first of the checks with the worst result. */
export function worstOf(checks: readonly PayeeCheck[]): PayeeCheck | undefined {
  return checks.toSorted((one, other) => WORST_FIRST.indexOf(one.result) - WORST_FIRST.indexOf(other.result))[0];
}
