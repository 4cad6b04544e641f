import { and, eq, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { requireUnlocked } from "../../../core/ledger/require-unlocked.ts";
import { quoted } from "../../../core/messaging/text.ts";
import { asUuid } from "../../../platform/columns.ts";
import { notFound, Problem } from "../../../platform/problem.ts";
import { mustExist, mustMatch, onlyRow, orm } from "../../../platform/query.ts";
import { loadProfile } from "../../customers/profile.ts";
import { queueSecurityMessage } from "../../customers/security-message.ts";
import type { UserContext } from "../access.ts";
import { endLogins, endWhatFactorsBegan } from "./end-access.ts";
import { selectPasskeys } from "./factors.ts";
import { mustHaveProof, requireProof } from "./identity-proof.ts";
import { type Passkey, passkeys } from "./tables.ts";
import { passkeyCreationOptions, passkeyRefused, verifyCreation } from "./webauthn.ts";

const MAX_PASSKEYS = 20;

const creationPurpose = ({ token }: UserContext): string => `passkey/add ${token.grantId}`;

export async function newPasskeyOptions(ctx: UserContext): Promise<string> {
  const [{ email }, existing] = await Promise.all([loadProfile(ctx), ctx.db.read(selectPasskeys(ctx.customerId))]);
  return passkeyCreationOptions(ctx, creationPurpose(ctx), { id: ctx.customerId, email }, existing);
}

export async function addPasskey(ctx: UserContext, proof: string, name: string, response: string): Promise<Passkey> {
  const { db, customerId } = ctx;
  await db.read(mustHaveProof(ctx, proof));
  const credential = await verifyCreation(ctx, creationPurpose(ctx), response);
  const id = crypto.randomUUID();

  const added = await db.commitAndRead(
    [
      ...requireProof(ctx, proof),
      requireUnlocked(customerId),
      mustExist(
        sql`select from passkeys where customer_id = ${customerId} having count(*) < ${MAX_PASSKEYS}`,
        () => new Problem("security/too-many-passkeys", `An account can have ${MAX_PASSKEYS} passkeys.`),
      ),
      audit(ctx, "PASSKEY_ADDED", { subjectId: id }),
      queueSecurityMessage(ctx, {
        de: `Ihrem Konto wurde der Passkey ${quoted(name)} hinzugefügt.`,
        en: `The passkey ${quoted(name)} was added to your account.`,
      }),
    ],
    orm
      .insert(passkeys)
      .values({ id, customerId, name, ...credential })
      .returning(),
    { passkeys_credential_unique: passkeyRefused },
  );
  return onlyRow(added);
}

export async function removePasskey(ctx: UserContext, proof: string, givenId: string): Promise<void> {
  const { db, customerId, token } = ctx;
  const id = asUuid(givenId);
  const thisPasskey = and(eq(passkeys.id, id), eq(passkeys.customerId, customerId));
  const missing = (): Problem => notFound("passkey", "id");
  const [, [passkey]] = await db.readAll([mustHaveProof(ctx, proof), orm.select().from(passkeys).where(thisPasskey)]);
  if (!passkey) throw missing();

  const itsOtherLogins = sql`(
    select login_id from passkey_logins where passkey_id = ${id}
    except select login_id from grants where id = ${token.grantId}
  )`;
  await db.commit([
    ...requireProof(ctx, proof),
    ...endLogins(customerId, itsOtherLogins),
    mustMatch(orm.delete(passkeys).where(thisPasskey).returning(), missing),
    ...endWhatFactorsBegan(ctx),
    audit(ctx, "PASSKEY_REMOVED", { subjectId: id }),
    queueSecurityMessage(ctx, {
      de: `Der Passkey ${quoted(passkey.name)} wurde aus Ihrem Konto entfernt.`,
      en: `The passkey ${quoted(passkey.name)} was removed from your account.`,
    }),
  ]);
}
