import type { Refusals } from "../../platform/neon.ts";
import { Problem } from "../../platform/problem.ts";
import { BLOCK_SECONDS, MAX_WRONG_CODES } from "./code.ts";

/** Says what a wrong code or signature has cost. */
export function triesLeft(count: number, isBlocked: boolean): string {
  if (count > 0) return `Tries left: ${count}.`;
  return isBlocked
    ? `That was the last try: open confirmations are void, and you can start again in ${BLOCK_SECONDS / 60} minutes.`
    : "That was the last try for this confirmation.";
}

export function wrongCode(field: string, consequence: string): Problem {
  return new Problem("confirmation/wrong-code", `the code is wrong. ${consequence}`, { field });
}

export function confirmationUsed(): Problem {
  return new Problem("confirmation/used", "The confirmation has been used.");
}

export function codeEntryBlocked(retryAfterSeconds: number): Problem {
  const minutes = Math.ceil(retryAfterSeconds / 60);
  const message = `Code entry is blocked after ${MAX_WRONG_CODES} wrong codes. Try again in ${minutes} min.`;
  return new Problem("confirmation/blocked", message, { retryAfterSeconds });
}

export function confirmationExpired(field: string): Problem {
  return new Problem("confirmation/expired", "its code has expired. Start again to get a new one.", { field });
}

export function confirmationVoid(field: string): Problem {
  return new Problem("confirmation/void", "this confirmation is void. Start again to get a new code.", { field });
}

/** A trigger raises this when the code of a payment is asked for or used. */
export const waitRefusals: Refusals = {
  payments_wait: (seconds) =>
    new Problem("account/payments-wait", "Payments must wait for 24 hours after this account was recovered.", {
      retryAfterSeconds: Number(seconds),
    }),
};
