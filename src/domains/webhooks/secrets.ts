import { randomBytes } from "node:crypto";
import { and, eq, inArray } from "drizzle-orm";
import type { Job } from "../../platform/job.ts";
import type { Keyring } from "../../platform/keyring.ts";
import { orm, type Query } from "../../platform/query.ts";
import { seal, unseal } from "../../platform/seal.ts";
import { type Webhook, webhooks } from "./tables.ts";

const PURPOSE = "webhook secret";
const RESEALED_PER_RUN = 100;

export function newSecret(): string {
  return `whsec_${randomBytes(32).toString("base64")}`;
}

export async function sealSecret(keys: Keyring, secret: string): Promise<Pick<Webhook, "sealedSecret" | "keyId">> {
  return { sealedSecret: await seal(keys, PURPOSE, secret), keyId: keys.current(PURPOSE).id };
}

/** Seals a secret again under the current key. Returns null if its own key has been withdrawn. */
export async function reseal(keys: Keyring, sealed: string): Promise<string | null> {
  const secret = await unseal(keys, PURPOSE, sealed);
  return secret === undefined ? null : seal(keys, PURPOSE, secret);
}

/** Returns the secrets to sign with: the current one, and the previous one during a rotation's overlap. */
export async function secretsOf(keys: Keyring, webhook: Webhook): Promise<string[]> {
  const { sealedSecret, sealedPreviousSecret, previousSecretExpiresAt } = webhook;
  const overlaps = sealedPreviousSecret && previousSecretExpiresAt && previousSecretExpiresAt.getTime() > Date.now();
  const sealed = overlaps ? [sealedSecret, sealedPreviousSecret] : [sealedSecret];
  const secrets = await Promise.all(sealed.map((each) => unseal(keys, PURPOSE, each)));
  return secrets.filter((secret) => secret !== undefined);
}

/** Seals secrets again after SIGNING_SECRET has changed, so that they outlive the retired one. */
export const resealWebhookSecrets: Job = {
  name: "reseal-webhook-secrets",
  async run({ db, keys }) {
    const retiredIds = keys
      .all(PURPOSE)
      .slice(1)
      .map((key) => key.id);
    if (retiredIds.length === 0) return;
    const stale = await db.read(
      orm.select().from(webhooks).where(inArray(webhooks.keyId, retiredIds)).limit(RESEALED_PER_RUN),
    );
    const changes: Query[] = [];
    for (const webhook of stale) {
      const [current = "", previous] = await secretsOf(keys, webhook);
      const sealed = await sealSecret(keys, current);
      const sealedPreviousSecret = previous ? await seal(keys, PURPOSE, previous) : null;
      // A rotation that has happened meanwhile stands.
      const isAsRead = and(eq(webhooks.id, webhook.id), eq(webhooks.sealedSecret, webhook.sealedSecret));
      changes.push(
        orm
          .update(webhooks)
          .set({ ...sealed, sealedPreviousSecret })
          .where(isAsRead),
      );
    }
    if (changes.length > 0) await db.commit(changes);
  },
};
