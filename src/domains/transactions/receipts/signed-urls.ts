import type { Context } from "../../../platform/context.ts";
import { type Key, keyedHash } from "../../../platform/keyring.ts";
import { Problem } from "../../../platform/problem.ts";
import { isSameSecret } from "../../../platform/secret-hash.ts";

export const PASS_TTL_SECONDS = 60 * 60;

type Use = "upload" | "read";

/** Lets whoever holds it do one thing with one receipt for an hour. An `<img>` or a form has no token to send. */
export function issuePass({ keys }: Context, use: Use, receiptId: string): string {
  return passFor(keys.current(`receipt ${use}`), receiptId, Math.floor(Date.now() / 1000) + PASS_TTL_SECONDS);
}

export function requirePass({ keys }: Context, use: Use, receiptId: string, pass: string): void {
  const expires = Number.parseInt(pass, 10);
  const isOurs = keys.all(`receipt ${use}`).some((key) => isSameSecret(pass, passFor(key, receiptId, expires)));
  if (!isOurs || expires * 1000 < Date.now()) {
    throw new Problem("receipt/invalid-pass", "is wrong or has expired. Ask the API for a new one.", {
      field: "pass",
    });
  }
}

export function receiptUrl(ctx: Context, receiptId: string): string {
  return `${ctx.invocation.origin}/api/receipts/${receiptId}`;
}

export function readingUrl(ctx: Context, receiptId: string): string {
  return `${receiptUrl(ctx, receiptId)}?pass=${issuePass(ctx, "read", receiptId)}`;
}

function passFor(key: Key, receiptId: string, expires: number): string {
  return `${expires}.${keyedHash(key, `${receiptId} ${expires}`)}`;
}
