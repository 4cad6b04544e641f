import { button, onClick, onSubmit, textOf } from "../actions.ts";
import { Refusal } from "../api.ts";
import { find, row, showList } from "../dom.ts";
import { formatCents } from "../format.ts";
import { act, type Call } from "./act.ts";
import { chosen } from "./customers.ts";
import { centsIn } from "./money.ts";
import { operatorApi } from "./operator.ts";

export interface Card {
  readonly id: string;
  readonly type: string;
  readonly status: string;
  readonly maskedPan: string | null;
}

interface Authorization {
  readonly id: string;
  readonly declineReason: string | null;
  readonly fraudCaseId: string | null;
}

const CREATE = `mutation ($type: CardType!) {
  createCard(type: $type) { id status }
}`;
const DELIVER = `mutation ($cardId: ID!) {
  deliverCard(cardId: $cardId) { verificationToken }
}`;
const ACTIVATE = `mutation ($id: String!, $token: String!) {
  activateCard(id: $id, verificationToken: $token) { status }
}`;
const AUTHORIZE = `mutation ($payment: CardPaymentInput!) {
  authorizeCardPayment(payment: $payment) {
    id approved declineReason fraudCaseId
  }
}`;
const SETTLE = `mutation ($id: ID!) {
  settleCardPayment(authorizationId: $id) { transactionId }
}`;

const section = find("#cards");
/** The tokens from the letters that this desk has delivered, by card. */
const letters = new Map<string, string>();

export function offerCards(): void {
  for (const order of section.querySelectorAll<HTMLButtonElement>("button[value]")) {
    onClick(order, () =>
      act(section, async (call) => {
        const { status } = await call<Card>(chosen().api, CREATE, { type: order.value });
        return status === "ACTIVE" ? "The card is ready to use." : "The card is ordered. Deliver it next.";
      }),
    );
  }
  onSubmit(find("#pay form"), (values) => act(find("#pay"), (call) => pay(call, values)));
}

export function showCards(cards: readonly Card[]): void {
  const withLetters = cards.map((card) => ({ ...card, token: letters.get(card.id) }));
  showList(find("ul", section), withLetters, cardRow);
  const choices = cards.map((card) => ({ name: nameOf(card), id: card.id }));
  showList(find("#pay [name=cardId]"), choices, ({ name, id }) => new Option(name, id));
}

function nameOf({ type, maskedPan }: Card): string {
  return `${type.startsWith("VIRTUAL") ? "Virtual" : "Physical"} card ${maskedPan?.slice(-4) ?? ""}`.trim();
}

function cardRow({ token, ...card }: Card & { token: string | undefined }): HTMLElement {
  const deliver = async (call: Call): Promise<string> => {
    const letter = await call<{ verificationToken: string }>(operatorApi, DELIVER, { cardId: card.id });
    letters.set(card.id, letter.verificationToken);
    return `Delivered. The token in its letter is ${letter.verificationToken}.`;
  };
  const activate = async (call: Call): Promise<string> => {
    await call(chosen().api, ACTIVATE, { id: card.id, token });
    return "The card is active.";
  };
  const name = nameOf(card);
  return row(
    name,
    [card.status],
    card.status === "PROCESSING" && button("Deliver", name, () => act(section, deliver), "primary"),
    card.status === "INACTIVE" && token && button("Activate", name, () => act(section, activate), "primary"),
  );
}

async function pay(call: Call, values: FormData): Promise<string> {
  if (!values.has("cardId")) throw new Refusal("Order a card first.", "cardId");
  const payment = {
    cardId: textOf(values, "cardId"),
    amount: centsIn(values),
    merchant: textOf(values, "merchant"),
    channel: textOf(values, "channel"),
    suspectedFraud: values.has("suspectedFraud"),
  };
  const { id, declineReason, fraudCaseId } = await call<Authorization>(operatorApi, AUTHORIZE, { payment });
  if (fraudCaseId) return "Declined as suspected fraud. A case is open, and the customer has been told.";
  if (declineReason) return `Declined: ${declineReason}.`;
  if (!values.has("settle")) return `Reserved ${formatCents(payment.amount)}.`;

  await call(operatorApi, SETTLE, { id });
  return `Paid ${formatCents(payment.amount)}.`;
}
