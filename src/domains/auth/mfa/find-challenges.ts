import { and, desc, eq, gt, sql } from "drizzle-orm";
import { asUuid } from "../../../platform/columns.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { limits } from "../../../platform/limits.ts";
import { notFound } from "../../../platform/problem.ts";
import { orm, type Query } from "../../../platform/query.ts";
import { clients } from "../tables.ts";
import type { ChallengeSummary } from "./create-challenge.ts";
import { type Challenge, challenges } from "./tables.ts";

export const isUnexpired = gt(challenges.expiresAt, sql`now()`);

export function listPendingChallenges({
  db,
  customerId,
}: CustomerContext): Promise<(ChallengeSummary & { clientName: string })[]> {
  return db.read(
    orm
      .select({
        id: challenges.id,
        status: challenges.status,
        expiresAt: challenges.expiresAt,
        clientName: clients.name,
      })
      .from(challenges)
      .innerJoin(clients, eq(clients.id, challenges.clientId))
      .where(and(eq(challenges.customerId, customerId), eq(challenges.status, "PENDING"), isUnexpired))
      .orderBy(desc(challenges.expiresAt))
      .limit(limits.pageItems),
  );
}

export function selectChallenge({ customerId }: CustomerContext, id: string): Query<Challenge[]> {
  return orm
    .select()
    .from(challenges)
    .where(and(eq(challenges.id, asUuid(id)), eq(challenges.customerId, customerId)));
}

export async function findChallenge(ctx: CustomerContext, id: string): Promise<Challenge> {
  const [challenge] = await ctx.db.read(selectChallenge(ctx, id));
  if (!challenge) throw notFound("challenge", "id");
  return challenge;
}
