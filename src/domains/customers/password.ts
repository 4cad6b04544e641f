import { randomBytes, scryptSync, timingSafeEqual } from "node:crypto";

interface Cost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

// Each hash needs 32 MB. Hashing is synchronous, so a Worker with its 128 MB never computes two at once.
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
const DUMMY_HASH = ["scrypt", COST.N, COST.r, COST.p, "no salt", "A".repeat(43)].join("$");

/** The cost is stored with the hash, so that it can be raised without locking anyone out. */
export function hashPassword(password: string): string {
  const salt = randomBytes(16).toString("base64url");
  return ["scrypt", COST.N, COST.r, COST.p, salt, derive(password, salt, COST).toString("base64url")].join("$");
}

/**
 * Checks a password. It does the same work when there is no stored hash, so that an unknown email address takes as long
 * as a wrong password.
 */
export function matchesPassword(password: string, stored: string | null | undefined): boolean {
  const [, N, r, p, salt = "", hash = ""] = (stored ?? DUMMY_HASH).split("$");
  const derived = derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(hash, "base64url")) && stored != null;
}

function derive(password: string, salt: string, cost: Cost): Buffer {
  return scryptSync(password.normalize("NFKC"), salt, 32, { ...cost, maxmem: 2 * 128 * cost.N * cost.r });
}
