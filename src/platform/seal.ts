import { CompactEncrypt, compactDecrypt, decodeProtectedHeader } from "jose";
import type { Keyring } from "./keyring.ts";

/** Encrypts a short-lived secret that we must read again, so that a copy of the database does not reveal it. */
export function seal(keys: Keyring, purpose: string, secret: string): Promise<string> {
  const key = keys.current(purpose);
  return new CompactEncrypt(new TextEncoder().encode(secret))
    .setProtectedHeader({ alg: "dir", enc: "A256GCM", kid: key.id })
    .encrypt(key.bytes);
}

/** Decrypts a sealed secret. Returns `undefined` if its signing secret is no longer configured. */
export async function unseal(keys: Keyring, purpose: string, sealed: string): Promise<string | undefined> {
  const { kid } = decodeProtectedHeader(sealed);
  const key = keys.all(purpose).find((candidate) => candidate.id === kid);
  return key && new TextDecoder().decode((await compactDecrypt(sealed, key.bytes)).plaintext);
}
