import { payloadOf } from "../../core/events/payload.ts";
import { signedHeaders } from "../../core/events/standard-webhooks.ts";
import type { Event } from "../../core/events/tables.ts";
import type { Attempt } from "./tables.ts";

const TIMEOUT_MS = 15_000;

/** Makes one attempt. It never throws, and it reads nothing of the reply but its status. */
export async function postEvent(url: string, secrets: readonly string[], event: Event): Promise<Attempt> {
  const startedAt = new Date();
  const outcome = secrets.length > 0 ? await post(url, secrets, event) : ({ error: "SECRET_LOST" } as const);
  return { at: startedAt.toISOString(), durationMs: Date.now() - startedAt.getTime(), ...outcome };
}

async function post(
  url: string,
  secrets: readonly string[],
  event: Event,
): Promise<Pick<Attempt, "responseStatus" | "error">> {
  const body = payloadOf(event);
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), TIMEOUT_MS);
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { ...signedHeaders(event.id, body, secrets), "User-Agent": "Kontor-Webhooks" },
      body,
      // A redirect could lead away from the address that was checked.
      redirect: "manual",
      signal: timeout.signal,
    });
    await response.body?.cancel();
    const isRedirect = response.status >= 300 && response.status < 400;
    return { responseStatus: response.status, error: response.ok ? undefined : isRedirect ? "REDIRECT" : "REFUSED" };
  } catch {
    return { error: timeout.signal.aborted ? "TIMEOUT" : "UNREACHABLE" };
  } finally {
    clearTimeout(timer);
  }
}
