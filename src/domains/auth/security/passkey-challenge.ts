import { randomBytes } from "node:crypto";
import type { Context } from "../../../platform/context.ts";
import { keyedHash } from "../../../platform/keyring.ts";
import { isSameSecret } from "../../../platform/secret-hash.ts";

const TTL_MS = 10 * 60 * 1000;
const KEY = "passkey challenge";

/** Returns the name of the site that passkeys belong to, which WebAuthn calls the relying party's id. */
export function siteOf({ invocation }: Context): string {
  return new URL(invocation.origin).hostname;
}

/** Makes a challenge for one purpose, in base64url. It is signed and not stored, so showing a page writes nothing. */
export function newChallenge({ keys }: Context, purpose: string): string {
  const body = `${Date.now()} ${randomBytes(16).toString("base64url")}`;
  return Buffer.from(`${body} ${keyedHash(keys.current(KEY), `${body} ${purpose}`)}`).toString("base64url");
}

/** Returns when a challenge was issued, or `undefined` if it is forged, expired or for another purpose. */
export function challengeIssuedAt({ keys }: Context, challenge: string, purpose: string): Date | undefined {
  const [time, nonce, signature = ""] = Buffer.from(challenge, "base64url").toString().split(" ");
  const isOurs = keys.all(KEY).some((key) => isSameSecret(signature, keyedHash(key, `${time} ${nonce} ${purpose}`)));
  return isOurs && Date.now() < Number(time) + TTL_MS ? new Date(Number(time)) : undefined;
}

/** Returns the JSON that a browser needs to sign with a passkey. It lists no passkeys, so it reveals no account. */
export function passkeyRequestOptions(ctx: Context, purpose: string): string {
  return JSON.stringify({ challenge: newChallenge(ctx, purpose), rpId: siteOf(ctx), userVerification: "required" });
}
