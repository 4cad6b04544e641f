import { DurableObject } from "cloudflare:workers";
import type { Env } from "../platform/env.ts";
import { logFailure } from "../platform/log.ts";
import { Problem } from "../platform/problem.ts";
import { startInvocation } from "./invocation.ts";

const ID_KEY = "webhookId";
const PAUSE_AFTER_FAILURE_MS = 5_000;

/**
 * Each webhook has a sender of its own, so that a slow receiver delays nothing else. Postgres holds the deliveries.
 * The sender holds only an alarm, and each run of it has a fresh allowance of subrequests.
 */
export class WebhookSender extends DurableObject<Env> {
  /** Starts the sender. The path is the webhook's id. */
  override async fetch(request: Request): Promise<Response> {
    const { storage } = this.ctx;
    if (!(await storage.get(ID_KEY))) await storage.put(ID_KEY, new URL(request.url).pathname.slice(1));
    await this.#runWithin(0);
    return new Response(null, { status: 204 });
  }

  override async alarm(): Promise<void> {
    const id = crypto.randomUUID();
    const waitMs = await this.#send(id).catch((error: unknown) => {
      // An outage of the database has been logged already.
      if (!(error instanceof Problem)) logFailure("webhook-sender-failed", error, id);
      return PAUSE_AFTER_FAILURE_MS;
    });
    if (waitMs !== undefined) await this.#runWithin(waitMs);
  }

  async #send(id: string): Promise<number | undefined> {
    const { sendDue } = await import("../domains/webhooks/send-due.ts");
    const waitUntil = (work: Promise<unknown>): void => this.ctx.waitUntil(work);
    const ctx = startInvocation(this.env, { id, origin: "", headers: new Headers(), waitUntil });
    return sendDue(ctx, (await this.ctx.storage.get<string>(ID_KEY)) ?? "");
  }

  /** An earlier alarm stands. It may have been set for a new delivery while this run was sending. */
  async #runWithin(waitMs: number): Promise<void> {
    const wanted = Date.now() + Math.max(0, waitMs);
    const current = await this.ctx.storage.getAlarm();
    if (current === null || current > wanted) await this.ctx.storage.setAlarm(wanted);
  }
}
