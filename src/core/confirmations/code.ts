import { randomInt } from "node:crypto";
import { type Keyring, keyedHash } from "../../platform/keyring.ts";

export const CODE_TTL_SECONDS = 5 * 60;
export const MAX_WRONG_CODES = 5;
export const BLOCK_SECONDS = 15 * 60;

/** Pass this as the code to count a failed check of your own, such as a bad signature, as a wrong code. */
export const WRONG_GUESS = Symbol("wrong guess");

const GROUPED_CODE = /^\D*(\d(?:[\s\p{Dash}.]*\d){5})\D*$/u;
const CODE_IN_TEXT = /(?<![\p{L}\d])\d{6}(?![\p{L}\d])/u;

export function newCode(): string {
  return String(randomInt(1_000_000)).padStart(6, "0");
}

/**
 * Reads a code as people type or paste it: in groups, in another script's digits, or with its whole SMS. It returns
 * `undefined` if the text holds none. Of several codes only the first is read, so that one request is one guess.
 */
export function parseCode(typed: string): string | undefined {
  const text = typed
    .slice(0, 1_000)
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/\p{Nd}/gu, toAsciiDigit);
  return GROUPED_CODE.exec(text)?.[1]?.replace(/\D/g, "") ?? CODE_IN_TEXT.exec(text)?.[0];
}

/** Unicode keeps each script's digits in an unbroken run that starts at zero. */
function toAsciiDigit(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let zero = point;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero -= 1;
  return String((point - zero) % 10);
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
