import type { Child } from "hono/jsx";
import type { JSX } from "hono/jsx/jsx-runtime";
import { Parameters } from "../../domains/auth/oauth/parameters.ts";
import { asProblem } from "../../platform/log.ts";
import { Problem } from "../../platform/problem.ts";
import type { Exchange, Handler } from "../../platform/route.ts";
import { type PageOptions, renderPage } from "../layout.tsx";
import { issueFormToken, requireOwnForm } from "../login/cookies.ts";
import { Card } from "../login/forms.tsx";
import { type RecoveryTexts, recoveryTextsFor } from "./texts.ts";

/** Holds one request to a recovery page. */
export interface Step {
  readonly c: Exchange;
  readonly texts: RecoveryTexts;
  readonly query: Parameters;
  /** Holds the posted form. It is empty for a GET. */
  readonly form: Parameters;
  readonly formToken: string;
}

/** A mistake is a problem that the user can mend on the same form. */
export interface Mistake {
  readonly text: string;
  readonly status: PageOptions["status"];
}

/** Makes the handler of a recovery page. A problem that `act` does not handle shows a page of its own. */
export function recoveryStep(act: (step: Step) => Response | Promise<Response>): Handler {
  return async (c) => {
    const query = new Parameters(new URL(c.req.url).searchParams);
    const empty = new Parameters(new URLSearchParams());
    const step = { c, texts: recoveryTextsFor(c), query, form: empty, formToken: issueFormToken(c) };
    try {
      if (c.req.method !== "POST") return await act(step);
      const form = await Parameters.fromBody(c.req.raw);
      requireOwnForm(c, form.optional("csrf"));
      return await act({ ...step, form });
    } catch (error) {
      return showProblem(step, asProblem(error, c.var.requestId));
    }
  };
}

/** Returns the mistake that an error stands for, and throws any other error again. */
export function toMistake({ c, texts }: Step, error: unknown, own: Record<string, string> = {}): Mistake {
  const known: Record<string, string> = { ...texts.login.errors, ...texts.errors, ...own };
  const text = error instanceof Problem && known[error.code];
  if (!text) throw error;
  for (const [name, value] of Object.entries(error.headers())) c.header(name, value);
  return { text, status: error.status };
}

/** Returns the URL of another recovery page. It hands on `login`, the authorization request that the user came from. */
export function urlOf({ c }: Step, path: string, parameters: Record<string, string> = {}): string {
  const login = c.req.query("login");
  const query = new URLSearchParams({ ...parameters, ...(login && { login }) });
  return query.size > 0 ? `${path}?${query}` : path;
}

/** Returns where the user logs in: for the app that they came from, or else for the console. */
export function loginUrl({ c }: Step): string {
  const login = c.req.query("login");
  return login ? `/api/oauth/authorize?${new URLSearchParams(login)}` : "/console";
}

export function showCard({ c, texts }: Step, options: Omit<PageOptions, "language">, content: Child): Response {
  return renderPage(c, { ...options, language: texts.login.language }, <Card title={options.title}>{content}</Card>);
}

export function Form({ step, action, children }: { step: Step; action: string; children: Child }): JSX.Element {
  return (
    <form method="post" action={action}>
      <input type="hidden" name="csrf" value={step.formToken} />
      {children}
    </form>
  );
}

function showProblem(step: Step, { code, status, message }: Problem): Response {
  const { texts } = step;
  if (code === "security/link-invalid") {
    return showCard(
      step,
      { title: texts.invalidTitle, status },
      <>
        <p class="muted">
          {texts.invalidLead} {texts.startAgain}
        </p>
        <p class="links">
          <a href={loginUrl(step)}>{texts.login.logIn}</a>
          <a href={urlOf(step, "/recovery")}>{texts.login.factors.forgotPassword}</a>
        </p>
      </>,
    );
  }
  return showCard(
    step,
    { title: texts.failedTitle, status },
    <>
      <p class="muted">{texts.failedLead}</p>
      <p class="error" lang="en">
        {message}
      </p>
    </>,
  );
}
