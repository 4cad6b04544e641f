import { Problem } from "./problem.ts";

type LogFields = Readonly<Record<string, string | number | boolean | undefined>>;

/** One JSON line. Never pass a token, code, PIN, password or SQL parameter. */
export function log(level: "info" | "warn" | "error", event: string, fields: LogFields): void {
  console[level](JSON.stringify({ level, event, ...fields }));
}

/** What the caller is told about an error. One that is not a Problem is our fault: it goes to the log alone. */
export function asProblem(error: unknown, requestId: string): Problem {
  if (error instanceof Problem) return error;
  logFailure("unexpected-error", error, requestId);
  return new Problem("server/unexpected", `Something went wrong on our side. The request id is ${requestId}.`);
}

export function logFailure(event: string, error: unknown, requestId: string): void {
  log("error", event, { requestId, error: error instanceof Error ? safeStack(error) : String(error) });
}

/** A parser's message quotes its input, and Drizzle's lists the query's parameters. */
function safeStack(error: Error): string | undefined {
  const quotesData = error instanceof SyntaxError || "params" in error;
  return quotesData ? error.stack?.replace(error.message, "(message withheld)") : error.stack;
}
