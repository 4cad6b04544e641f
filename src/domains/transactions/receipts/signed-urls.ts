import type { Context } from "../../../platform/context.ts";
import { type Key, keyedHash } from "../../../platform/keyring.ts";
import { Problem } from "../../../platform/problem.ts";
import { isSameSecret } from "../../../platform/secret-hash.ts";

const SIGNATURE_TTL_SECONDS = 60 * 60;

type Use = "upload" | "read";

/**
 * Returns the signature for a signed URL or an upload form, which send it as `pass`. It lets its holder read or upload
 * one receipt for an hour. It is needed because an `<img>` or a form cannot send an access token.
 */
export function issueSignature({ keys }: Context, use: Use, receiptId: string): string {
  return signatureFor(keys.current(`receipt ${use}`), receiptId, Math.floor(Date.now() / 1000) + SIGNATURE_TTL_SECONDS);
}

export function requireSignature({ keys }: Context, use: Use, receiptId: string, signature: string): void {
  const expires = Number.parseInt(signature, 10);
  const isOurs = keys
    .all(`receipt ${use}`)
    .some((key) => isSameSecret(signature, signatureFor(key, receiptId, expires)));
  if (!isOurs || expires * 1000 < Date.now()) {
    throw new Problem("receipt/invalid-pass", "is wrong or has expired. Ask the API for a new one.", {
      field: "pass",
    });
  }
}

export function receiptPath(receiptId: string): string {
  return `/api/receipts/${receiptId}`;
}

export function receiptUrl(ctx: Context, receiptId: string): string {
  return ctx.invocation.origin + receiptPath(receiptId);
}

export function readingUrl(ctx: Context, receiptId: string): string {
  return `${receiptUrl(ctx, receiptId)}?pass=${issueSignature(ctx, "read", receiptId)}`;
}

function signatureFor(key: Key, receiptId: string, expires: number): string {
  return `${expires}.${keyedHash(key, `${receiptId} ${expires}`)}`;
}
