import { button } from "../actions.ts";
import { el, find, row, showList } from "../dom.ts";
import { formatCents, formatDate, formatTime } from "../format.ts";
import { act } from "./act.ts";
import { type Card, showCards } from "./cards.ts";
import { chosenIfAny } from "./customers.ts";
import { ask, operatorApi } from "./operator.ts";

interface Message {
  readonly channel: string;
  readonly body: string;
  readonly code: string | null;
  readonly sentAt: string;
}

interface Challenge {
  readonly id: string;
  readonly clientName: string;
  readonly expiresAt: string;
}

interface Transaction {
  readonly amount: number;
  readonly name: string | null;
  readonly purpose: string | null;
  readonly bookingDate: string;
}

interface OperatorView {
  readonly customer: { iban: string; now: string };
  readonly messages: Message[];
  readonly challenges: Challenge[];
}

interface Account {
  readonly solarisBalance: { balance: { value: number }; availableBalance: { value: number } };
  readonly cards: Card[];
  readonly transactions: { edges: { node: Transaction }[] };
}

const OPERATOR_VIEW = `query ($id: ID!) {
  customer(id: $id) { iban now }
  messages(customerId: $id, first: 8) { channel body code sentAt }
  challenges(customerId: $id) { id clientName expiresAt }
}`;
// `balance` is an Int, which a sandbox's customer easily outgrows.
const ACCOUNT = `{ viewer { mainAccount {
  solarisBalance { balance { value } availableBalance { value } }
  cards { id type status maskedPan }
  transactions(first: 8) { edges { node { id amount name purpose bookingDate } } }
} } }`;
const ANSWER = `mutation ($id: ID!, $answer: ChallengeAnswer!) {
  answerChallenge(id: $id, answer: $answer)
}`;

let latestRequest = 0;

export async function showOverview(): Promise<void> {
  const chosen = chosenIfAny();
  if (!chosen) return;
  const request = ++latestRequest;
  const [{ customer, messages, challenges }, { viewer }] = await Promise.all([
    ask<OperatorView>(operatorApi, OPERATOR_VIEW, { id: chosen.customerId }),
    ask<{ viewer: { mainAccount: Account } }>(chosen.api, ACCOUNT),
  ]);
  // A slow reply must not cover a newer one, which may be another customer's.
  if (request !== latestRequest) return;

  const { solarisBalance, cards, transactions } = viewer.mainAccount;
  const figures = {
    Balance: formatCents(solarisBalance.balance.value),
    Available: formatCents(solarisBalance.availableBalance.value),
    "Banking date": formatDate(customer.now),
    IBAN: customer.iban,
  };
  showList(find(".figures"), Object.entries(figures), ([name, value]) =>
    el("div", "", el("dt", "", name), el("dd", "", value)),
  );
  showList(find("#inbox ul"), messages, messageRow);
  showList(find("#challenges ul"), challenges, challengeRow);
  showList(find("#transactions ul"), transactions.edges, ({ node }) => transactionRow(node));
  showCards(cards);
  find("#desk").hidden = false;
}

function messageRow({ channel, body, code, sentAt }: Message): HTMLElement {
  const title = `${channel === "SMS" ? "SMS" : "Push"} at ${formatTime(sentAt)}`;
  return row(title, [body], code && el("code", "one-time-code", code));
}

function challengeRow({ id, clientName, expiresAt }: Challenge): HTMLElement {
  const answerWith = (answer: string, outcome: string) => (): Promise<void> =>
    act(find("#challenges"), async (call) => {
      await call(operatorApi, ANSWER, { id, answer });
      return `${outcome} the login of “${clientName}”.`;
    });
  return row(
    clientName,
    [`Open until ${formatTime(expiresAt)}`],
    button("Deny", clientName, answerWith("DENIED", "Denied")),
    button("Approve", clientName, answerWith("VERIFIED", "Approved"), "primary"),
  );
}

function transactionRow({ amount, name, purpose, bookingDate }: Transaction): HTMLElement {
  const about = [formatDate(bookingDate), purpose].filter(Boolean).join(" · ");
  return row(name ?? "No name", [about], el("span", amount > 0 ? "amount credit" : "amount", formatCents(amount)));
}
