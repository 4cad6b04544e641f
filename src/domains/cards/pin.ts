import type { Action } from "../../core/confirmations/actions.ts";
import { checkCode } from "../../core/confirmations/check-code.ts";
import { commitConfirmed } from "../../core/confirmations/commit-confirmed.ts";
import { requestConfirmation } from "../../core/confirmations/request-confirmation.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { keyedHash } from "../../platform/keyring.ts";
import { invalid } from "../../platform/problem.ts";
import { guardCard, updateCard } from "./change-card.ts";
import { requireCard } from "./read-cards.ts";

/** The action names the card, so a code is valid for that card alone. */
const actionFor = (cardId: string): Action => `card/pin/${asUuid(cardId)}`;

export async function requestPinChange(ctx: CustomerContext, id: string, pin: string): Promise<string> {
  checkPin(pin);
  const card = await requireCard(ctx, id);
  const guard = guardCard(ctx, card.id, "changePin");
  const payload = keyedHash(ctx.keys.current("card pin"), `${card.id} ${pin}`);
  const digits = card.maskedPan.slice(-4);
  const summary = {
    de: `eine neue PIN für Ihre Karte mit den Endziffern ${digits}`,
    en: `a new PIN for your card ending in ${digits}`,
  };
  return requestConfirmation(
    ctx,
    { action: actionFor(card.id), subjectId: card.id, payload, summary },
    [guard.query],
    guard.refusals,
  );
}

export async function confirmPinChange(
  ctx: CustomerContext,
  id: string,
  confirmationId: string,
  code: string,
): Promise<void> {
  const [approval] = await checkCode(ctx, { confirmationId, code, actions: [actionFor(id)] }, []);
  const guard = guardCard(ctx, id, "changePin");
  await commitConfirmed(
    ctx,
    approval,
    [guard.query, updateCard(id, { pinHash: String(approval.payload) })],
    guard.refusals,
  );
}

function checkPin(pin: string): void {
  if (!/^[0-9]{4}$/.test(pin)) throw invalid("pin", "must be four digits.");
  if (new Set(pin).size < 3) throw invalid("pin", "must have at least three different digits.");
  if ("0123456789 9876543210".includes(pin)) throw invalid("pin", "must not be a run of digits, up or down.");
}
