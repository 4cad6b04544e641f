import { Problem } from "./problem.ts";

/** This is the largest amount of one transaction, because GraphQL's `Int` can hold no more. */
export const MAX_AMOUNT_CENTS = 2 ** 31 - 1;

/** Formats `-123456` as `-1234.56`, without floating-point arithmetic. */
export function formatCents(amountCents: number, decimalMark: "." | "," = "."): string {
  const digits = String(Math.abs(amountCents)).padStart(3, "0");
  return `${amountCents < 0 ? "-" : ""}${digits.slice(0, -2)}${decimalMark}${digits.slice(-2)}`;
}

/** Formats an amount for an English text, such as `EUR 12.50`. */
export function formatEuros(amountCents: number): string {
  return `EUR ${formatCents(amountCents)}`;
}

/** Returns a 64-bit amount as a GraphQL `Int`, and throws a problem if it does not fit. */
export function asGraphqlInt(amountCents: number, field: string): number {
  if (amountCents > MAX_AMOUNT_CENTS || amountCents < -MAX_AMOUNT_CENTS - 1) {
    const message = "is beyond the range of Int. The account's solarisBalance can hold any balance.";
    throw new Problem("account/beyond-int", message, { field });
  }
  return amountCents;
}
