import type { Invocation } from "../platform/context.ts";
import type { Env } from "../platform/env.ts";
import { logFailure } from "../platform/log.ts";
import { startInvocation } from "./invocation.ts";

/** A job that fails holds up no other, and has its next chance in a minute. */
export async function runCron(env: Env, waitUntil: Invocation["waitUntil"]): Promise<void> {
  // Like a route, these are not loaded until they are needed.
  const { jobs } = await import("./cron-jobs.ts");
  const ctx = startInvocation(env, { id: crypto.randomUUID(), origin: "", headers: new Headers(), waitUntil });
  const failed: string[] = [];
  for (const job of jobs) {
    await job.run(ctx).catch((error: unknown) => {
      logFailure(`${job.name}-failed`, error, ctx.invocation.id);
      failed.push(job.name);
    });
  }
  // Cloudflare lists the run as failed only if it throws.
  if (failed.length > 0) throw new Error(`Cron jobs failed: ${failed.join(", ")}`);
}
