import { and, eq } from "drizzle-orm";
import { queueMessage } from "../../../core/messaging/outbox.ts";
import { named } from "../../../core/messaging/text.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { unauthorized } from "../../../platform/problem.ts";
import { orm, type Query } from "../../../platform/query.ts";
import type { UserContext } from "../access.ts";
import { selectClient } from "../clients/find-clients.ts";
import type { Client } from "../tables.ts";
import { automaticAnswers, type Challenge, challenges } from "./tables.ts";

export type ChallengeSummary = Pick<Challenge, "id" | "status" | "expiresAt">;

const TTL_SECONDS = 5 * 60;

export async function createChallenge(ctx: UserContext): Promise<ChallengeSummary> {
  const [client] = await ctx.db.read(selectClient(ctx.token.clientId));
  if (!client) throw unauthorized();

  const { challenge, queries } = buildChallenge(ctx, crypto.randomUUID(), client, ctx.token.grantId);
  await ctx.db.commit(queries, { challenges_client_id_clients_id_fk: unauthorized });
  return challenge;
}

/** Builds a challenge, and the queries that store it and push it to the user's devices. */
export function buildChallenge(
  ctx: CustomerContext,
  id: string,
  client: Client,
  askerId: string,
): { challenge: ChallengeSummary; queries: Query[] } {
  const { customerId } = ctx;
  const challenge = { id, status: "PENDING", expiresAt: new Date(Date.now() + TTL_SECONDS * 1000) } as const;
  const queries: Query[] = [
    orm.insert(challenges).values({ ...challenge, customerId, clientId: client.id, askerId }),
    queueMessage(ctx, {
      channel: "PUSH",
      text: {
        de: `Anmeldung bestätigen: ${named(client.name)} bittet um Zugriff.`,
        en: `Confirm login: ${named(client.name)} asks for access.`,
      },
      ttlSeconds: TTL_SECONDS,
    }),
  ];
  if (ctx.config.isSandbox) {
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
