import { randomInt } from "node:crypto";
import { type Keyring, keyedHash } from "../../platform/keyring.ts";

export const CODE_TTL_SECONDS = 5 * 60;
export const MAX_WRONG_CODES = 5;
export const BLOCK_SECONDS = 15 * 60;

export function newCode(): string {
  return String(randomInt(1_000_000)).padStart(6, "0");
}

/**
 * Hashes a code under the current key and then under each retired key. The first hash is the one to store.
 * The hashes include the confirmation's id, so they match no other confirmation.
 */
export function hashesOf(keys: Keyring, confirmationId: string, code: string): [string, ...string[]] {
  const [current, ...retired] = keys.all("sms code");
  const text = `${confirmationId} ${code}`;
  return [keyedHash(current, text), ...retired.map((key) => keyedHash(key, text))];
}
