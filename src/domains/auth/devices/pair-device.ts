import { and, eq, sql } from "drizzle-orm";
import { type CodeAttempt, checkCode } from "../../../core/confirmations/check-code.ts";
import { newCode, WRONG_GUESS } from "../../../core/confirmations/code.ts";
import { requestConfirmation } from "../../../core/confirmations/request-confirmation.ts";
import { badSignature, importDeviceKey, isSignatureOf, readSignature } from "../../../core/confirmations/signature.ts";
import { confirmations } from "../../../core/confirmations/tables.ts";
import { quoted } from "../../../core/messaging/text.ts";
import { callerAddress } from "../../../platform/caller-address.ts";
import { asUuid } from "../../../platform/columns.ts";
import { invalid, notFound, Problem } from "../../../platform/problem.ts";
import { orm } from "../../../platform/query.ts";
import { seal, unseal } from "../../../platform/seal.ts";
import { countCharacters, hasControlCharacters, isBlank } from "../../../platform/text.ts";
import type { UserContext } from "../access.ts";
import { selectClient } from "../clients/find-clients.ts";
import { requireBindingClient, requireDeviceToBind, selectDevice } from "./find-device.ts";
import { devices } from "./tables.ts";

const ACTION = "device/pair";
const MAX_NAME_LENGTH = 100;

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
  const [client] = await ctx.db.read(selectClient(ctx.token.clientId));
  requireBindingClient(ctx, client);

  // The device sends only a signature of the code. Verifying it needs the code itself, so the code is stored encrypted.
  const code = newCode();
  const payload = await seal(ctx.keys, ACTION, code);
  const device = {
    id: crypto.randomUUID(),
    customerId: ctx.customerId,
    name: name.normalize("NFC"),
    publicKey: key.toLowerCase(),
  };
  const summary = {
    de: `die Kopplung eines neuen Geräts, das dann Anmeldungen bestätigen kann: ${quoted(device.name)}`,
    en: `pairing a new device, which can then confirm logins: ${quoted(device.name)}`,
  };
  const challengeId = await requestConfirmation(ctx, { action: ACTION, subjectId: device.id, code, payload, summary }, [
    orm.insert(devices).values(device),
  ]);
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
  const [[client], [device], [confirmation]] = await ctx.db.readAll([
    selectClient(ctx.token.clientId),
    selectDevice(ctx, id),
    orm.select().from(confirmations).where(itsConfirmation),
  ]);
  requireDeviceToBind(ctx, client, device);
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
  ]).catch((error: unknown) => {
    throw error instanceof Problem && error.code === "confirmation/wrong-code"
      ? badSignature(signature, "the SMS code")
      : error;
  });
}
