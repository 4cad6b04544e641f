import { createHash } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import type { Action } from "../../core/confirmations/actions.ts";
import { type Approval, checkCode } from "../../core/confirmations/check-code.ts";
import { commitConfirmed } from "../../core/confirmations/commit-confirmed.ts";
import { requireSigningDevice, selectSigningKey } from "../../core/confirmations/device-signing.ts";
import { requestConfirmation } from "../../core/confirmations/request-confirmation.ts";
import { badSignature, isSignatureOf } from "../../core/confirmations/signature.ts";
import type { ChangeCardPinEncryptedInput, ChangeCardPinWithChangeRequestInput } from "../../generated/public.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { keyedHash } from "../../platform/keyring.ts";
import { invalid, notFound, Problem } from "../../platform/problem.ts";
import { mustMatch, orm } from "../../platform/query.ts";
import { changeCard, guardCard, updateCard } from "./change-card.ts";
import { decryptPin, selectPinKeys } from "./pin-key.ts";
import { requireCard } from "./read-cards.ts";
import { type Card, cards, signedPins } from "./tables.ts";

const ENCRYPTED_PIN = "payload.encryptedPin";

/** The action names the card, so a code is valid for that card alone. */
const actionFor = (cardId: string): Action => `card/pin/${asUuid(cardId)}`;

export async function requestPinChange(ctx: CustomerContext, id: string, pin: string): Promise<string> {
  const pinHash = hashPin(ctx, id, pin, "pin");
  return askToConfirm(ctx, await requireCard(ctx, id), pinHash);
}

export async function requestEncryptedPinChange(
  ctx: CustomerContext,
  id: string,
  payload: ChangeCardPinWithChangeRequestInput,
): Promise<string> {
  const [card, stored] = await Promise.all([requireCard(ctx, id), ctx.db.read(selectPinKeys(ctx.keys))]);
  return askToConfirm(ctx, card, hashPin(ctx, id, await decryptPin(ctx.keys, stored, payload), ENCRYPTED_PIN));
}

export async function confirmPinChange(
  ctx: CustomerContext,
  id: string,
  confirmationId: string,
  code: string,
): Promise<void> {
  const [approval] = await checkCode(ctx, { confirmationId, code, actions: [actionFor(id)] }, []);
  await commitPinChange(ctx, approval);
}

export async function commitPinChange(ctx: CustomerContext, approval: Approval): Promise<void> {
  const guard = guardCard(ctx, approval.subjectId, "changePin");
  const setPin = updateCard(approval.subjectId, { pinHash: String(approval.payload) });
  await commitConfirmed(ctx, approval, [...guard.queries, setPin], guard.refusals);
}

/**
 * Sets a PIN that a paired device has signed. The signature names no card and no time, so each encrypted PIN works
 * once: a repeat changes nothing, and another card refuses it.
 */
export async function setSignedPin(
  ctx: CustomerContext,
  id: string,
  payload: ChangeCardPinEncryptedInput,
): Promise<Card> {
  const { db, keys, customerId } = ctx;
  const { deviceId, encryptedPin, signature } = payload;
  const [[device], stored] = await db.readAll([selectSigningKey(customerId, deviceId), selectPinKeys(keys)]);
  if (!device) throw notFound("device", "payload.deviceId");
  if (!(await isSignatureOf(encryptedPin, signature, device.publicKey))) throw badSignature(signature, "encryptedPin");
  const pinHash = hashPin(ctx, id, await decryptPin(keys, stored, payload), ENCRYPTED_PIN);

  const [digest, cardId] = [createHash("sha256").update(encryptedPin).digest("base64url"), asUuid(id)];
  const earlierUse = orm.select().from(signedPins).where(eq(signedPins.digest, digest));
  const recordUse = orm
    .insert(signedPins)
    .values({ digest, cardId })
    .onConflictDoUpdate({ target: signedPins.digest, set: { cardId }, setWhere: eq(signedPins.cardId, cardId) });
  const used = () =>
    new Problem("confirmation/used", "was used for another card. Encrypt and sign it anew.", { field: ENCRYPTED_PIN });
  return changeCard(
    ctx,
    id,
    "changePin",
    { pinHash: sql`case when exists ${earlierUse} then ${cards.pinHash} else ${pinHash} end` },
    [requireSigningDevice(customerId, deviceId), mustMatch(recordUse.returning(), used)],
  );
}

function askToConfirm(ctx: CustomerContext, card: Card, pinHash: string): Promise<string> {
  const guard = guardCard(ctx, card.id, "changePin");
  const digits = card.maskedPan.slice(-4);
  const summary = {
    de: `eine neue PIN für Ihre Karte mit den Endziffern ${digits}`,
    en: `a new PIN for your card ending in ${digits}`,
  };
  return requestConfirmation(
    ctx,
    { action: actionFor(card.id), subjectId: card.id, payload: pinHash, summary },
    guard.queries,
    guard.refusals,
  );
}

/** Returns the hash to store, and throws if the PIN breaks a rule. */
function hashPin({ keys }: CustomerContext, cardId: string, pin: string, field: string): string {
  if (!/^[0-9]{4}$/.test(pin)) throw invalid(field, "must be four digits.");
  if (new Set(pin).size < 3) throw invalid(field, "must have at least three different digits.");
  if ("0123456789 9876543210".includes(pin)) throw invalid(field, "must not be a run of digits, up or down.");
  return keyedHash(keys.current("card pin"), `${asUuid(cardId)} ${pin}`);
}
