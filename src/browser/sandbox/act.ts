import { dataOf, postGraphql, type Variables } from "../api.ts";
import { el, find, say } from "../dom.ts";
import type { Api } from "./operator.ts";

/** Runs an operation with one field, and gives that field's value. */
export type Call = <Result>(api: Api, query: string, variables: Variables) => Promise<Result>;

/** Fired on the document after each action. */
export const ACTED = "kontor-acted";

/** Does one of the desk's actions. Its section then shows the sentence that it returns, and each call that it made. */
export async function act(section: Element, action: (call: Call) => Promise<string>): Promise<void> {
  const calls = find(".calls", section);
  calls.replaceChildren();
  say(section, "");

  const call: Call = async <Result>(api: Api, query: string, variables: Variables) => {
    const reply = await postGraphql<Record<string, Result>>(api.tokens, api.url, query, variables);
    calls.append(describeCall(api, query, variables, reply));
    return Object.values(dataOf(reply))[0] as Result;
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

function describeCall({ url, tokenName }: Api, query: string, variables: Variables, reply: object): HTMLElement {
  const part = (heading: string, text: string): HTMLElement =>
    el("div", "", el("div", "fine-print", heading), el("pre", "", text));
  const details = el(
    "details",
    "",
    el("summary", "", el("code", "", `POST ${url}`)),
    part(`Query, with ${tokenName}`, query),
    part("Variables", JSON.stringify(variables, null, 2)),
    part("Reply", JSON.stringify(reply, null, 2)),
  );
  details.open = true;
  return details;
}
