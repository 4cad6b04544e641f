import { Problem } from "./problem.ts";

/** The most that GraphQL's `Int`, and so one transaction, can hold. */
export const MAX_AMOUNT_CENTS = 2 ** 31 - 1;

/** `-123456` as `-1234.56`, without passing through a fraction. */
export function formatCents(amountCents: number, decimalMark: "." | "," = "."): string {
  const digits = String(Math.abs(amountCents)).padStart(3, "0");
  return `${amountCents < 0 ? "-" : ""}${digits.slice(0, -2)}${decimalMark}${digits.slice(-2)}`;
}

/** An amount as a message to a customer shows it. */
export function formatEuros(amountCents: number): string {
  return `EUR ${formatCents(amountCents)}`;
}

/** Balances are 64-bit, and GraphQL's `Int` is not. */
export function asGraphqlInt(amountCents: number, field: string): number {
  if (amountCents > MAX_AMOUNT_CENTS || amountCents < -MAX_AMOUNT_CENTS - 1) {
    const message = "is beyond the range of Int. The account's solarisBalance can hold any balance.";
    throw new Problem("account/beyond-int", message, { field });
  }
  return amountCents;
}
