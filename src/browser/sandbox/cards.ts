import type { CardChannel, CardPaymentInput } from "../../generated/browser/admin/graphql.ts";
import type { CardType, SandboxAccountQuery } from "../../generated/browser/public/graphql.ts";
import { button, onClick, onSubmit, textOf } from "../actions.ts";
import { Refusal } from "../api.ts";
import { find, row, showList } from "../dom.ts";
import { formatCents } from "../format.ts";
import { adminOperation, publicOperation } from "../graphql.ts";
import { act, type Call } from "./act.ts";
import { chosen } from "./customers.ts";
import { centsIn } from "./money.ts";
import { operatorApi } from "./operator.ts";

type Card = NonNullable<NonNullable<SandboxAccountQuery["viewer"]>["mainAccount"]>["cards"][number];

const CREATE = publicOperation(`mutation CreateCard($type: CardType!) {
  createCard(type: $type) { id status }
}`);
const DELIVER = adminOperation(`mutation DeliverCard($cardId: ID!) {
  deliverCard(cardId: $cardId) { verificationToken }
}`);
const ACTIVATE = publicOperation(`mutation ActivateCard($id: String!, $token: String!) {
  activateCard(id: $id, verificationToken: $token) { status }
}`);
const AUTHORIZE = adminOperation(`mutation AuthorizeCardPayment($payment: CardPaymentInput!) {
  authorizeCardPayment(payment: $payment) {
    id approved declineReason fraudCaseId
  }
}`);
const SETTLE = adminOperation(`mutation SettleCardPayment($id: ID!) {
  settleCardPayment(authorizationId: $id) { transactionId }
}`);

const section = find("#cards");
/** Holds the verification token of each card that this page has delivered, by card id. */
const verificationTokens = new Map<string, string>();

export function setUpCards(): void {
  for (const order of section.querySelectorAll<HTMLButtonElement>("button[value]")) {
    onClick(order, () =>
      act(section, async (call) => {
        const { createCard: card } = await call(chosen().api, CREATE, { type: order.value as CardType });
        return card.status === "ACTIVE" ? "The card is ready to use." : "The card is ordered. Deliver it next.";
      }),
    );
  }
  onSubmit(find("#pay form"), (values) => act(find("#pay"), (call) => pay(call, values)));
}

export function showCards(cards: readonly Card[]): void {
  const withTokens = cards.map((card) => ({ ...card, token: verificationTokens.get(card.id) }));
  showList(find("ul", section), withTokens, cardRow);
  const choices = cards.map((card) => ({ name: nameOf(card), id: card.id }));
  showList(find("#pay [name=cardId]"), choices, ({ name, id }) => new Option(name, id));
}

function nameOf({ type, maskedPan }: Card): string {
  return `${type.startsWith("VIRTUAL") ? "Virtual" : "Physical"} card ${maskedPan?.slice(-4) ?? ""}`.trim();
}

function cardRow({ token, ...card }: Card & { token: string | undefined }): HTMLElement {
  const deliver = async (call: Call): Promise<string> => {
    const { deliverCard: letter } = await call(operatorApi, DELIVER, { cardId: card.id });
    verificationTokens.set(card.id, letter.verificationToken);
    return `Delivered. The token in its letter is ${letter.verificationToken}.`;
  };
  const activate = async (call: Call, token: string): Promise<string> => {
    await call(chosen().api, ACTIVATE, { id: card.id, token });
    return "The card is active.";
  };
  const name = nameOf(card);
  return row(
    name,
    [card.status],
    card.status === "PROCESSING" && button("Deliver", name, () => act(section, deliver), "primary"),
    card.status === "INACTIVE" &&
      token &&
      button("Activate", name, () => act(section, (call) => activate(call, token)), "primary"),
  );
}

async function pay(call: Call, values: FormData): Promise<string> {
  if (!values.has("cardId")) throw new Refusal("Order a card first.", "cardId");
  const payment: CardPaymentInput = {
    cardId: textOf(values, "cardId"),
    amount: centsIn(values),
    merchant: textOf(values, "merchant"),
    channel: textOf(values, "channel") as CardChannel,
    suspectedFraud: values.has("suspectedFraud"),
  };
  const { authorizeCardPayment } = await call(operatorApi, AUTHORIZE, { payment });
  const { id, declineReason, fraudCaseId } = authorizeCardPayment;
  if (fraudCaseId) return "Declined as suspected fraud. A case is open, and the customer has been told.";
  if (declineReason) return `Declined: ${declineReason}.`;
  if (!values.has("settle")) return `Reserved ${formatCents(payment.amount)}.`;

  await call(operatorApi, SETTLE, { id });
  return `Paid ${formatCents(payment.amount)}.`;
}
