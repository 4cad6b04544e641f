import { el, find, say } from "../dom.ts";
import { type Api, dataOf, type request, type Schema, send, urlOf } from "../graphql.ts";

/** Runs an operation as `request` does, and also shows the call and its reply on the page. */
export type Call = typeof request;

/** The document receives this event after each action. */
export const ACTED = "kontor-acted";

const TOKEN_NAMES = { public: "the customer’s token", admin: "the operator’s token" };

/** Runs an action. Its section then shows the sentence that the action returns, and each call that it made. */
export async function act(section: Element, action: (call: Call) => Promise<string>): Promise<void> {
  const calls = find(".calls", section);
  calls.replaceChildren();
  say(section, "");

  const call: Call = async (api, operation, ...variables) => {
    const reply = await send(api, operation, ...variables);
    calls.append(describeCall(api, String(operation), variables[0] ?? {}, reply));
    return dataOf(reply);
  };
  try {
    say(section, await action(call));
  } finally {
    document.dispatchEvent(new Event(ACTED));
  }
}

export function clearOutcomes(): void {
  for (const outcome of document.querySelectorAll(".calls, [role=status]")) outcome.replaceChildren();
}

function describeCall(api: Api<Schema>, query: string, variables: object, reply: object): HTMLElement {
  const part = (heading: string, text: string): HTMLElement =>
    el("div", "", el("div", "fine-print", heading), el("pre", "", text));
  const details = el(
    "details",
    "",
    el("summary", "", el("code", "", `POST ${urlOf(api)}`)),
    part(`Query, with ${TOKEN_NAMES[api.schema]}`, query),
    part("Variables", JSON.stringify(variables, null, 2)),
    part("Reply", JSON.stringify(reply, null, 2)),
  );
  details.open = true;
  return details;
}
