import { createECDH } from "node:crypto";
import type { Key, Keyring } from "../../../platform/keyring.ts";

export interface VapidKey {
  readonly id: string;
  /** An uncompressed P-256 point, in base64url: a browser's `applicationServerKey`. */
  readonly publicKey: string;
  readonly privateKey: string;
}

const PURPOSE = "vapid";

/** It derives from the signing secret, so the operator has no further key to make or keep. */
export function currentVapidKey(keys: Keyring): VapidKey {
  return toVapidKey(keys.current(PURPOSE));
}

/** `undefined` once the secret behind it is no longer held. */
export function findVapidKey(keys: Keyring, id: string): VapidKey | undefined {
  const key = keys.all(PURPOSE).find((candidate) => candidate.id === id);
  return key && toVapidKey(key);
}

function toVapidKey({ id, bytes }: Key): VapidKey {
  const pair = createECDH("prime256v1");
  pair.setPrivateKey(bytes);
  return { id, publicKey: pair.getPublicKey("base64url"), privateKey: Buffer.from(bytes).toString("base64url") };
}
