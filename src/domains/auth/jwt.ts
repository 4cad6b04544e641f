import { errors, type JWTPayload, jwtVerify, SignJWT } from "jose";
import type { Key, Keyring } from "../../platform/keyring.ts";

/** Each kind is signed with its own key, so that a token of one kind is never accepted as another. */
export type JwtKind = "access token" | "refresh token" | "login cookie";

const ALGORITHM = "HS256";
const importedKeys = new WeakMap<Key, CryptoKey>();

export async function signJwt(keys: Keyring, kind: JwtKind, claims: JWTPayload, ttlSeconds: number): Promise<string> {
  const key = keys.current(kind);
  const issuedAt = Math.floor(Date.now() / 1000);
  return new SignJWT({ ...claims, jti: crypto.randomUUID(), iat: issuedAt, exp: issuedAt + ttlSeconds })
    .setProtectedHeader({ alg: ALGORITHM, typ: "JWT", kid: key.id })
    .sign(await importKey(key));
}

/** Returns the claims, or `undefined` if the token is malformed, forged, expired or of another kind. */
export async function verifyJwt<Claims>(
  keys: Keyring,
  kind: JwtKind,
  token: string,
): Promise<(Claims & { jti: string; exp: number }) | undefined> {
  const findKey = ({ kid }: { kid?: string }): Promise<CryptoKey> => {
    const key = keys.all(kind).find((candidate) => candidate.id === kid);
    if (!key) throw new errors.JWKSNoMatchingKey();
    return importKey(key);
  };
  try {
    const { payload } = await jwtVerify<Claims & { jti: string; exp: number }>(token, findKey, {
      algorithms: [ALGORITHM],
    });
    return payload;
  } catch (error) {
    if (error instanceof errors.JOSEError) return undefined;
    throw error;
  }
}

async function importKey(key: Key): Promise<CryptoKey> {
  const imported =
    importedKeys.get(key) ??
    (await crypto.subtle.importKey("raw", key.bytes, { name: "HMAC", hash: "SHA-256" }, false, ["sign", "verify"]));
  importedKeys.set(key, imported);
  return imported;
}
