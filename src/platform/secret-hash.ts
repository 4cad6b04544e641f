import { createHash, pbkdf2Sync, randomBytes, timingSafeEqual } from "node:crypto";

// A deployed Worker allows no more iterations. scrypt is too slow here, as clients send their secret with every
// refresh.
const ITERATIONS = 100_000;

/** Hashes a secret for storage, with PBKDF2 and a random salt. */
export function hashSecret(secret: string): string {
  const salt = randomBytes(16).toString("base64url");
  return ["pbkdf2-sha256", ITERATIONS, salt, derive(secret, salt, ITERATIONS)].join("$");
}

/** Checks a secret against a result of `hashSecret`. */
export function matchesSecretHash(secret: string, stored: string): boolean {
  const [, iterations, salt = "", hash = ""] = stored.split("$");
  return isSameSecret(derive(secret, salt, Number(iterations)), hash);
}

/** Compares two secrets in constant time, even if their lengths differ. */
export function isSameSecret(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

function derive(secret: string, salt: string, iterations: number): string {
  return pbkdf2Sync(secret.normalize("NFC"), salt, iterations, 32, "sha256").toString("base64url");
}
