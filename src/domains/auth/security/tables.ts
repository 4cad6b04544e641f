import { boolean, index, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant, int64 } from "../../../platform/columns.ts";
import { customers } from "../../customers/tables.ts";
import { grants } from "../tables.ts";

export const passkeys = pgTable(
  "passkeys",
  {
    id: uuid().primaryKey(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    name: text().notNull(),
    /** Holds the authenticator's id for the passkey, in base64url. */
    credentialId: text().notNull().unique("passkeys_credential_unique"),
    /** Holds the COSE key, in base64url. */
    publicKey: text().notNull(),
    /** Holds the authenticator's count of signatures. A passkey that is synced between devices always reports 0. */
    counter: int64().notNull(),
    /** The last challenge that it signed was issued at this time. Only a later one is accepted, which stops a replay. */
    lastChallengeAt: instant().notNull(),
    createdAt: instant().notNull().defaultNow(),
    lastUsedAt: instant(),
  },
  (passkey) => [index("passkeys_by_customer").on(passkey.customerId)],
);

/** Records the logins that a passkey has confirmed. A row outlives its login, because the login's grants do. */
export const passkeyLogins = pgTable(
  "passkey_logins",
  {
    passkeyId: uuid()
      .notNull()
      .references(() => passkeys.id, { onDelete: "cascade" }),
    loginId: uuid().notNull(),
  },
  (use) => [primaryKey({ columns: [use.passkeyId, use.loginId] })],
);

/** A row is an unused recovery code. */
export const recoveryCodes = pgTable(
  "recovery_codes",
  {
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    hash: text().notNull(),
  },
  (code) => [primaryKey({ columns: [code.customerId, code.hash] })],
);

/** A row shows that the holder of a grant has just given the password and a second factor. */
export const identityProofs = pgTable("identity_proofs", {
  grantId: uuid()
    .primaryKey()
    .references(() => grants.id, { onDelete: "cascade" }),
  hash: text().notNull(),
  expiresAt: instant().notNull(),
});

export type FirstFactor = "INVITATION" | "RECOVERY_LINK" | "PASSKEY" | "RECOVERY_CODE";

/**
 * A row is a secret that leads to a new password. The first factor gives an unverified one. The second factor then
 * gives a verified one with its own secret, so that whoever delivered a link gains nothing when the customer uses it.
 */
export const passwordResets = pgTable(
  "password_resets",
  {
    id: uuid().notNull(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    firstFactor: text().$type<FirstFactor>().notNull(),
    isVerified: boolean().notNull(),
    hash: text().notNull().unique("password_resets_hash_unique"),
    /** Identifies the SMS code that was sent last. */
    confirmationId: uuid(),
    expiresAt: instant().notNull(),
  },
  // A new secret replaces the one of its kind, so a customer never has more than eight rows.
  (reset) => [primaryKey({ columns: [reset.customerId, reset.firstFactor, reset.isVerified] })],
);

export type Passkey = typeof passkeys.$inferSelect;
export type PasswordReset = typeof passwordResets.$inferSelect;
