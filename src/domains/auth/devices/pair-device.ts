import { and, eq, gt, isNull, sql } from "drizzle-orm";
import { type CodeAttempt, checkCode } from "../../../core/confirmations/check-code.ts";
import { newCode, WRONG_GUESS } from "../../../core/confirmations/code.ts";
import { requestConfirmation } from "../../../core/confirmations/request-confirmation.ts";
import { badSignature, importDeviceKey, isSignatureOf, readSignature } from "../../../core/confirmations/signature.ts";
import { confirmations } from "../../../core/confirmations/tables.ts";
import { requireUnlocked } from "../../../core/ledger/require-unlocked.ts";
import { quoted } from "../../../core/messaging/text.ts";
import { callerAddress } from "../../../platform/caller-address.ts";
import { asUuid } from "../../../platform/columns.ts";
import { invalid, notFound, Problem } from "../../../platform/problem.ts";
import { fromNow, orm, type Query } from "../../../platform/query.ts";
import { seal, unseal } from "../../../platform/seal.ts";
import { countCharacters, hasControlCharacters, isBlank } from "../../../platform/text.ts";
import type { UserContext } from "../access.ts";
import { selectClient } from "../clients/find-clients.ts";
import { consoleUrl } from "../clients/page-clients.ts";
import { grants } from "../tables.ts";
import { requireBindingClient, requireDeviceToBind, selectDevice } from "./find-device.ts";
import { type Device, devices } from "./tables.ts";

const ACTION = "device/pair";
const MAX_NAME_LENGTH = 100;
const RECENT_LOGIN_SECONDS = 60 * 60;

export async function createDevice(
  ctx: UserContext,
  name: string,
  key: string,
): Promise<{ deviceId: string; challengeId: string }> {
  if (isBlank(name) || hasControlCharacters(name) || countCharacters(name) > MAX_NAME_LENGTH) {
    throw invalid("name", `must be one line of 1 to ${MAX_NAME_LENGTH} characters.`);
  }
  if (!(await importDeviceKey(key)))
    throw invalid("key", "must be a P-256 public key: an uncompressed point (04…) in hex.");
  const [[client], [recentLogin]] = await ctx.db.readAll([selectClient(ctx.token.clientId), selectRecentLogin(ctx)]);
  requireBindingClient(ctx, client);
  if (!recentLogin) throw recentLoginRequired();

  // The device sends only a signature of the code. Verifying it needs the code itself, so the code is stored encrypted.
  const code = newCode();
  const payload = await seal(ctx.keys, ACTION, code);
  const device = {
    id: crypto.randomUUID(),
    customerId: ctx.customerId,
    name: name.normalize("NFC"),
    publicKey: key.toLowerCase(),
    pairingGrantId: ctx.token.grantId,
  };
  const summary = {
    de: `die Kopplung eines neuen Geräts, das dann Anmeldungen bestätigen kann: ${quoted(device.name)}`,
    en: `pairing a new device, which can then confirm logins: ${quoted(device.name)}`,
  };
  // The two ids are the same, because some apps keep only one of them.
  const challengeId = await requestConfirmation(
    ctx,
    { id: device.id, action: ACTION, subjectId: device.id, code, payload, summary },
    [requireUnlocked(ctx.customerId), orm.insert(devices).values(device)],
  );
  return { deviceId: device.id, challengeId };
}

export async function verifyDevice(
  ctx: UserContext,
  id: string,
  challengeId: string | undefined,
  signature: string,
): Promise<void> {
  const itsConfirmation = and(
    eq(confirmations.customerId, ctx.customerId),
    eq(confirmations.action, ACTION),
    eq(confirmations.subjectId, asUuid(id)),
    challengeId === undefined ? undefined : eq(confirmations.id, asUuid(challengeId)),
  );
  const [[client], [device], [confirmation], [recentLogin]] = await ctx.db.readAll([
    selectClient(ctx.token.clientId),
    selectDevice(ctx, id),
    orm.select().from(confirmations).where(itsConfirmation),
    selectRecentLogin(ctx),
    requireUnlocked(ctx.customerId),
  ]);
  requireDeviceToBind(ctx, client, device);
  if (device.pairingGrantId !== ctx.token.grantId && !recentLogin) throw recentLoginRequired();
  if (!confirmation) throw notFound("challenge", "challengeId");

  if (readSignature(signature).length === 0) throw badSignature(signature, "the SMS code");

  // A bad signature goes to checkCode as a wrong code, so that it counts towards the same limit.
  const code = (await unseal(ctx.keys, ACTION, String(confirmation.payload))) ?? "";
  const isSigned = await isSignatureOf(code, signature, device.publicKey);
  const attempt: CodeAttempt = {
    confirmationId: confirmation.id,
    code: isSigned ? code : WRONG_GUESS,
    actions: [ACTION],
    fields: { id: "challengeId", code: "signature" },
  };
  await checkCode(ctx, attempt, [
    orm.execute(sql`select pair_device(${confirmation.id}, ${ctx.token.clientId}, ${callerAddress(ctx)})`),
    tellOfPairing(ctx, device),
  ]).catch((error: unknown) => {
    throw error instanceof Problem && error.code === "confirmation/wrong-code"
      ? badSignature(signature, "the SMS code")
      : error;
  });
}

/** Selects the caller's grant if the user has entered their password for it in the last hour. */
function selectRecentLogin({ token }: UserContext): Query<{ id: string }[]> {
  const passwordTime = sql`coalesce(${grants.authenticatedAt}, case when ${isNull(grants.loginId)} then ${grants.createdAt} end)`;
  return orm
    .select({ id: grants.id })
    .from(grants)
    .where(and(eq(grants.id, token.grantId), gt(passwordTime, fromNow(-RECENT_LOGIN_SECONDS))));
}

function recentLoginRequired(): Problem {
  const message =
    "Pairing needs a login with the password in the last hour. Log in again, with prompt=login in a browser.";
  return new Problem("auth/recent-login-required", message);
}

/** Builds the query that tells the user of the device by SMS, once, if the batch has paired it. */
function tellOfPairing(ctx: UserContext, { id, name }: Device): Query {
  const text = JSON.stringify({
    de: `Ein neues Gerät wurde gekoppelt: ${quoted(name)}. Waren Sie das nicht, entfernen Sie es und ändern Sie Ihr Passwort: ${consoleUrl(ctx)}`,
    en: `A new device was paired: ${quoted(name)}. If that was not you, remove it and change your password: ${consoleUrl(ctx)}`,
  });
  return orm.execute(sql`
    select follow_up('push', queue_message(customer_id, ${text}, ${`device/${id}`}, 'SMS')::text)
    from ${devices} where id = ${id} and verified_at is not null`);
}
