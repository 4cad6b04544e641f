import { and, eq, inArray, sql } from "drizzle-orm";
import { calculateJwkThumbprint, compactDecrypt, exportJWK, generateKeyPair, importJWK } from "jose";
import type { CardPinKey } from "../../generated/public.ts";
import type { Context } from "../../platform/context.ts";
import type { Job } from "../../platform/job.ts";
import type { Keyring } from "../../platform/keyring.ts";
import { invalid } from "../../platform/problem.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { seal, unseal } from "../../platform/seal.ts";
import { type PinKey, pinKeys } from "./tables.ts";

const PURPOSE = "card pin key";
const ALGORITHM = "RSA-OAEP-256";
const ENCRYPTION = "A256CBC-HS512";

/** Selects the keys that this Worker's secrets can unseal, oldest first. There is nearly always one. */
export const selectPinKeys = (keys: Keyring) =>
  orm
    .select()
    .from(pinKeys)
    .where(inArray(pinKeys.secretId, secretIdsOf(keys)))
    .orderBy(pinKeys.createdAt, pinKeys.id);

/** Returns the bank's public key for PINs. The first call makes the pair, as does the first after its secret is withdrawn. */
export function loadPinKey(ctx: Context): Promise<CardPinKey> {
  return ctx.db.shared("pin key", async () => {
    const [stored] = await ctx.db.read(selectPinKeys(ctx.keys));
    const { id, n, e } = stored ?? (await createPinKey(ctx));
    return { kid: id, kty: "RSA", use: "enc", alg: ALGORITHM, n, e };
  });
}

/** Returns the PIN in a JWE. `stored` is the result of `selectPinKeys`. */
export async function decryptPin(
  keys: Keyring,
  stored: readonly PinKey[],
  { keyId, encryptedPin }: { keyId: string; encryptedPin: string },
): Promise<string> {
  const key = stored.find(({ id }) => id === keyId);
  const jwk = key && (await unseal(keys, PURPOSE, key.sealedPrivateKey));
  if (!jwk) throw invalid("payload.keyId", "is not the `kid` of the card's `pinKey`. Read that again.");

  const privateKey = await importJWK(JSON.parse(jwk), ALGORITHM);
  const allowed = { keyManagementAlgorithms: [ALGORITHM], contentEncryptionAlgorithms: [ENCRYPTION] };
  // Every failure gets the same answer, so that none tells anything about the key or the plaintext.
  const pin: unknown = await compactDecrypt(encryptedPin, privateKey, allowed)
    .then(({ plaintext }) => JSON.parse(new TextDecoder().decode(plaintext)).pin)
    .catch(() => undefined);
  if (typeof pin === "string") return pin;
  throw invalid(
    "payload.encryptedPin",
    `must be a compact JWE of {"pin":"…"} for the card's \`pinKey\`, with ${ALGORITHM} and ${ENCRYPTION}.`,
  );
}

/** Seals the private key again after SIGNING_SECRET has changed, so that it outlives the retired one. */
export const resealPinKeys: Job = {
  name: "reseal-pin-keys",
  async run({ db, keys }) {
    const retiredIds = secretIdsOf(keys).slice(1);
    if (retiredIds.length === 0) return;
    const changes: Query[] = [];
    for (const key of await db.read(orm.select().from(pinKeys).where(inArray(pinKeys.secretId, retiredIds)))) {
      const jwk = await unseal(keys, PURPOSE, key.sealedPrivateKey);
      const isAsRead = and(eq(pinKeys.id, key.id), eq(pinKeys.secretId, key.secretId));
      if (jwk)
        changes.push(
          orm
            .update(pinKeys)
            .set(await sealKey(keys, jwk))
            .where(isAsRead),
        );
    }
    if (changes.length > 0) await db.commit(changes);
  },
};

/** Stores a new pair, and returns it. If a parallel request has stored one first, it returns that one. */
async function createPinKey({ db, keys }: Context): Promise<PinKey> {
  const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
  const jwk = await exportJWK(privateKey);
  const { sealedPrivateKey, secretId } = await sealKey(keys, JSON.stringify(jwk));
  const insert = sql`
    insert into ${pinKeys} (id, n, e, sealed_private_key, secret_id)
    select ${await calculateJwkThumbprint(jwk)}, ${jwk.n}, ${jwk.e}, ${sealedPrivateKey}, ${secretId}
    where not exists ${selectPinKeys(keys)}`;
  return onlyRow(await db.commitAndRead([orm.execute(insert)], selectPinKeys(keys).limit(1)));
}

async function sealKey(keys: Keyring, jwk: string): Promise<Pick<PinKey, "sealedPrivateKey" | "secretId">> {
  return { sealedPrivateKey: await seal(keys, PURPOSE, jwk), secretId: keys.current(PURPOSE).id };
}

function secretIdsOf(keys: Keyring): string[] {
  return keys.all(PURPOSE).map((key) => key.id);
}
