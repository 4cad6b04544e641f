import { and, eq, sql } from "drizzle-orm";
import { type MessageText, named } from "../../../core/messaging/text.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import type { Refusals } from "../../../platform/neon.ts";
import { Problem, unauthorized } from "../../../platform/problem.ts";
import { AnnotatedQuery, orm, type Query } from "../../../platform/query.ts";
import type { UserContext } from "../access.ts";
import { selectClient } from "../clients/find-clients.ts";
import { consoleUrl } from "../clients/page-clients.ts";
import type { Client } from "../tables.ts";
import { automaticAnswers, type Challenge, challenges } from "./tables.ts";

export type ChallengeSummary = Pick<Challenge, "id" | "status" | "expiresAt">;

const TTL_SECONDS = 5 * 60;

export async function createChallenge(ctx: UserContext): Promise<ChallengeSummary> {
  const [client] = await ctx.db.read(selectClient(ctx.token.clientId));
  if (!client) throw unauthorized();

  const [prompt, url] = [promptFor(client), consoleUrl(ctx)];
  const alert = {
    de: `${prompt.de} Geben Sie nur eine Anmeldung frei, die Sie selbst begonnen haben: ${url}`,
    en: `${prompt.en} Approve only a login that you began: ${url}`,
  };
  const { challenge, queries } = buildChallenge(ctx, crypto.randomUUID(), client, ctx.token.grantId, alert);
  await ctx.db.commit(queries, { challenges_client_id_clients_id_fk: unauthorized });
  return challenge;
}

/**
 * Builds a challenge, and the queries that store it and push it to the user's devices. The alert goes by SMS if no
 * paired device gets the push.
 */
export function buildChallenge(
  ctx: CustomerContext,
  id: string,
  client: Client,
  askerId: string,
  alert?: MessageText,
): { challenge: ChallengeSummary; queries: Query[] } {
  const { customerId, config } = ctx;
  const challenge = { id, status: "PENDING", expiresAt: new Date(Date.now() + TTL_SECONDS * 1000) } as const;
  const open = orm.execute(sql`select open_challenge(
    ${id}, ${customerId}, ${client.id}, ${askerId}, ${challenge.expiresAt.toISOString()}, ${TTL_SECONDS},
    ${JSON.stringify(promptFor(client))}, ${alert ? JSON.stringify(alert) : null}, ${config.pushWebhook !== undefined}
  )`);
  const queries: Query[] = [new AnnotatedQuery(open, { app_paused: appPaused } satisfies Refusals, [])];
  if (config.isSandbox) {
    queries.push(
      orm
        .update(challenges)
        .set({ status: automaticAnswers.answer })
        .from(automaticAnswers)
        .where(and(eq(challenges.id, id), eq(automaticAnswers.customerId, customerId))),
    );
  }
  return { challenge, queries };
}

function promptFor({ name }: Client): MessageText {
  return {
    de: `Anmeldung bestätigen: ${named(name)} bittet um Zugriff.`,
    en: `Confirm login: ${named(name)} asks for access.`,
  };
}

function appPaused(seconds: string): Problem {
  const message = `The user has denied three logins of this app. Try again in ${Math.ceil(Number(seconds) / 60)} min.`;
  return new Problem("challenge/app-paused", message, { retryAfterSeconds: Number(seconds) });
}
