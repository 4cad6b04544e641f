import { randomInt } from "node:crypto";
import { sha256 } from "../oauth/pkce.ts";

// Crockford's base 32 has no letter that looks like a digit.
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/** Makes a code such as `7K2QD-M9XHB-04TRW-ZC6EN`. Its 100 bits are too many to guess, so guesses need no budget. */
export function newRecoveryCode(): string {
  const group = (): string => Array.from({ length: 5 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
  return Array.from({ length: 4 }, group).join("-");
}

/** Hashes a code as people type it. The hash has no key, so that printed codes outlive a change of `SIGNING_SECRET`. */
export function hashRecoveryCode(customerId: string, typed: string): string {
  const code = typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^0-9A-Z]/g, "")
    .replaceAll("O", "0")
    .replace(/[IL]/g, "1");
  return sha256(`${customerId} ${code}`);
}
