import { createHash, pbkdf2Sync, randomBytes, timingSafeEqual } from "node:crypto";

// The most that a deployed Worker allows. Clients send their secret with every refresh, so scrypt is too slow here.
const ITERATIONS = 100_000;

export function hashSecret(secret: string): string {
  const salt = randomBytes(16).toString("base64url");
  return ["pbkdf2-sha256", ITERATIONS, salt, derive(secret, salt, ITERATIONS)].join("$");
}

export function matchesSecretHash(secret: string, stored: string): boolean {
  const [, iterations, salt = "", hash = ""] = stored.split("$");
  return isSameSecret(derive(secret, salt, Number(iterations)), hash);
}

/** Takes the same time wherever the two differ, and whatever their lengths. */
export function isSameSecret(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

function derive(secret: string, salt: string, iterations: number): string {
  return pbkdf2Sync(secret.normalize("NFC"), salt, iterations, 32, "sha256").toString("base64url");
}
