import { createHash } from "node:crypto";
import { isSameSecret } from "../../../platform/secret-hash.ts";
import type { Client } from "../tables.ts";
import { oauthError } from "./oauth-error.ts";
import type { Parameters } from "./parameters.ts";

const RFC_7636_VERIFIER = /^[\w.~-]{43,128}$/;
// Clients of the Kontist API send the digits of a random number.
const LEGACY_VERIFIER = /^[\x20-\x7e]{10,128}$/;

export function readCodeChallenge(client: Client, parameters: Parameters): string | null {
  const sent = parameters.optional("code_challenge");
  if (sent === undefined) {
    if (client.secretHash !== null && !client.strict) return null;
    throw oauthError("invalid_request", "code_challenge is missing. This client must use PKCE.");
  }
  if (parameters.optional("code_challenge_method") !== "S256")
    throw oauthError("invalid_request", "code_challenge_method must be S256.");

  // Clients of the Kontist API also send plain base64, in which an unescaped + arrives as a space.
  const challenge = client.strict ? sent : sent.replace(/[+ ]/g, "-").replaceAll("/", "_").replace(/=$/, "");
  if (!/^[\w-]{43}$/.test(challenge))
    throw oauthError("invalid_request", "code_challenge must be a SHA-256 hash in base64url.");
  return challenge;
}

export function checkCodeVerifier(client: Client, challenge: string | null, verifier: string | undefined): void {
  if (challenge === null) {
    // Accepting a verifier here would let an attacker strip the challenge from the request (RFC 9700, section 4.8).
    if (verifier !== undefined)
      throw oauthError("invalid_grant", "code_verifier is given, but the code has no code_challenge.");
    return;
  }
  if (verifier === undefined) throw oauthError("invalid_grant", "code_verifier is missing.");
  if (!(client.strict ? RFC_7636_VERIFIER : LEGACY_VERIFIER).test(verifier)) {
    throw oauthError("invalid_grant", `code_verifier must be ${client.strict ? 43 : 10} to 128 plain characters.`);
  }
  if (!isSameSecret(sha256(verifier), challenge))
    throw oauthError("invalid_grant", "code_verifier does not match code_challenge.");
}

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("base64url");
}
