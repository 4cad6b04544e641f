import { createHmac, hkdfSync } from "node:crypto";

export interface Key {
  /** Names the secret that the key came from, without revealing it. */
  readonly id: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/**
 * Derives a separate key for each purpose (RFC 5869), so that a value signed for one purpose is invalid for another.
 */
export class Keyring {
  readonly #secrets: readonly [string, ...string[]];
  readonly #keys = new Map<string, readonly [Key, ...Key[]]>();

  constructor(secrets: readonly [string, ...string[]]) {
    this.#secrets = secrets;
  }

  /** Returns the key to sign with. */
  current(purpose: string): Key {
    return this.all(purpose)[0];
  }

  /** Returns the keys to verify with: the current one, then those of retired secrets. */
  all(purpose: string): readonly [Key, ...Key[]] {
    let keys = this.#keys.get(purpose);
    if (!keys) {
      const [current, ...retired] = this.#secrets;
      keys = [deriveKey(current, purpose), ...retired.map((secret) => deriveKey(secret, purpose))];
      this.#keys.set(purpose, keys);
    }
    return keys;
  }
}

/** Returns the HMAC-SHA256 of a text, in base64url. */
export function keyedHash(key: Key, text: string): string {
  return createHmac("sha256", key.bytes).update(text).digest("base64url");
}

function deriveKey(secret: string, purpose: string): Key {
  const derive = (info: string, length: number): Buffer =>
    Buffer.from(hkdfSync("sha256", secret, "kontor", info, length));
  return { id: derive("key id", 6).toString("hex"), bytes: new Uint8Array(derive(`key for ${purpose}`, 32)) };
}
