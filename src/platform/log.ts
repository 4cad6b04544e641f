import { Problem } from "./problem.ts";

type LogFields = Readonly<Record<string, string | number | boolean | undefined>>;

/** Writes one JSON line to the log. Never pass a token, code, PIN, password or SQL parameter. */
export function log(level: "info" | "warn" | "error", event: string, fields: LogFields): void {
  console[level](JSON.stringify({ level, event, ...fields }));
}

/** Returns the problem to show the caller. Any error that is not a Problem is logged, and its details are hidden. */
export function asProblem(error: unknown, requestId: string): Problem {
  if (error instanceof Problem) return error;
  logFailure("unexpected-error", error, requestId);
  return new Problem("server/unexpected", `Something went wrong on our side. The request id is ${requestId}.`);
}

/** Logs an error with its stack trace. */
export function logFailure(event: string, error: unknown, requestId: string): void {
  log("error", event, { requestId, error: error instanceof Error ? safeStack(error) : String(error) });
}

/** Returns the stack without a message that may hold data. A parser quotes its input, and Drizzle lists parameters. */
function safeStack(error: Error): string | undefined {
  const quotesData = error instanceof SyntaxError || "params" in error;
  return quotesData ? error.stack?.replace(error.message, "(message withheld)") : error.stack;
}
