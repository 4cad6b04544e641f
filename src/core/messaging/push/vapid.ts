import { createECDH } from "node:crypto";
import type { Key, Keyring } from "../../../platform/keyring.ts";

export interface VapidKey {
  readonly id: string;
  /** A browser uses this as its `applicationServerKey`. It is an uncompressed P-256 point in base64url. */
  readonly publicKey: string;
  readonly privateKey: string;
}

const PURPOSE = "vapid";

/** Derives the VAPID key from the signing secret, so that the operator has no further key to manage. */
export function currentVapidKey(keys: Keyring): VapidKey {
  return toVapidKey(keys.current(PURPOSE));
}

/** Finds a VAPID key by its id. Returns `undefined` if its signing secret is no longer configured. */
export function findVapidKey(keys: Keyring, id: string): VapidKey | undefined {
  const key = keys.all(PURPOSE).find((candidate) => candidate.id === id);
  return key && toVapidKey(key);
}

function toVapidKey({ id, bytes }: Key): VapidKey {
  const pair = createECDH("prime256v1");
  pair.setPrivateKey(bytes);
  return { id, publicKey: pair.getPublicKey("base64url"), privateKey: Buffer.from(bytes).toString("base64url") };
}
