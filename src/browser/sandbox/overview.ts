import type { ChallengeAnswer } from "../../generated/browser/admin/graphql.ts";
import { button } from "../actions.ts";
import { el, find, row, showList } from "../dom.ts";
import { formatCents, formatDate, formatTime } from "../format.ts";
import { adminOperation, publicOperation, type ResultOf, request, required } from "../graphql.ts";
import { act } from "./act.ts";
import { showCards } from "./cards.ts";
import { chosenIfAny } from "./customers.ts";
import { operatorApi } from "./operator.ts";

type Message = ResultOf<typeof OPERATOR_VIEW>["messages"][number];
type Challenge = ResultOf<typeof OPERATOR_VIEW>["challenges"][number];
type Account = NonNullable<NonNullable<ResultOf<typeof ACCOUNT>["viewer"]>["mainAccount"]>;
type Transaction = Account["transactions"]["edges"][number]["node"];

const OPERATOR_VIEW = adminOperation(`query OperatorView($id: ID!) {
  customer(id: $id) { iban now }
  messages(customerId: $id, first: 8) { channel body code sentAt }
  challenges(customerId: $id) { id clientName expiresAt }
}`);
// This reads `solarisBalance`, because a sandbox balance can easily exceed the 32-bit Int of `balance`.
const ACCOUNT = publicOperation(`query SandboxAccount { viewer { mainAccount {
  solarisBalance { balance { value } availableBalance { value } }
  cards { id type status maskedPan }
  transactions(first: 8) { edges { node { id amount name purpose bookingDate } } }
} } }`);
const ANSWER = adminOperation(`mutation AnswerChallenge($id: ID!, $answer: ChallengeAnswer!) {
  answerChallenge(id: $id, answer: $answer)
}`);

let latestRequest = 0;

export async function showOverview(): Promise<void> {
  const chosen = chosenIfAny();
  if (!chosen) return;
  const thisRequest = ++latestRequest;
  const [{ customer, messages, challenges }, { viewer }] = await Promise.all([
    request(operatorApi, OPERATOR_VIEW, { id: chosen.customerId }),
    request(chosen.api, ACCOUNT),
  ]);
  // A slow reply must not overwrite a newer one, which may be another customer's.
  if (thisRequest !== latestRequest) return;

  const { solarisBalance, cards, transactions } = required(viewer?.mainAccount, "account");
  const { now, iban } = required(customer, "customer");
  const figures = {
    Balance: formatCents(required(solarisBalance.balance, "balance").value),
    Available: formatCents(required(solarisBalance.availableBalance, "available balance").value),
    "Banking date": formatDate(now),
    IBAN: iban,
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
  const answerWith = (answer: ChallengeAnswer, outcome: string) => (): Promise<void> =>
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
