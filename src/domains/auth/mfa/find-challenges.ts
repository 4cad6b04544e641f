import { and, desc, eq, gt, ne, type SQL, sql } from "drizzle-orm";
import { asUuid } from "../../../platform/columns.ts";
import { type CustomerContext, createContext } from "../../../platform/context.ts";
import { limits } from "../../../platform/limits.ts";
import { notFound, Problem } from "../../../platform/problem.ts";
import { orm, type Query } from "../../../platform/query.ts";
import { isApprover, type UserContext } from "../access.ts";
import { clients } from "../tables.ts";
import { boundDeviceOf } from "../tokens.ts";
import type { ChallengeSummary } from "./create-challenge.ts";
import { type Challenge, challenges } from "./tables.ts";

type PendingChallenge = ChallengeSummary & { clientName: string };

export const isUnexpired = gt(challenges.expiresAt, sql`now()`);

/** Lists the challenges that the caller can answer. An app that can answer none gets its own. */
export function listChallengesFor(ctx: UserContext): Promise<PendingChallenge[]> {
  const { clientId } = ctx.token;
  const isConsole = isApprover(ctx.token) && !boundDeviceOf(ctx.token);
  return listPendingChallenges(ctx, isConsole ? ne(challenges.clientId, clientId) : visibleTo(ctx));
}

export function listPendingChallenges({ db, customerId }: CustomerContext, which?: SQL): Promise<PendingChallenge[]> {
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
      .where(and(eq(challenges.customerId, customerId), eq(challenges.status, "PENDING"), isUnexpired, which))
      .orderBy(desc(challenges.expiresAt))
      .limit(limits.pageItems),
  );
}

export function selectChallenge({ customerId }: CustomerContext, id: string, which?: SQL): Query<Challenge[]> {
  return orm
    .select()
    .from(challenges)
    .where(and(eq(challenges.id, asUuid(id)), eq(challenges.customerId, customerId), which));
}

export async function findChallenge(ctx: CustomerContext, id: string, which?: SQL): Promise<Challenge> {
  const [challenge] = await ctx.db.read(selectChallenge(ctx, id, which));
  if (!challenge) throw notFound("challenge", "id");
  return challenge;
}

/** Reads a challenge for the app that waits for its answer. A denial ends the app's grant, but it may still learn why. */
export async function pollChallenge(ctx: UserContext, id: string): Promise<ChallengeSummary> {
  const { status, expiresAt } = await findChallenge(ctx, id, visibleTo(ctx)).catch(async (error: unknown) => {
    if (!(error instanceof Problem && error.code === "auth/unauthorized")) throw error;
    const isOwnDenial = and(eq(challenges.askerId, ctx.token.grantId), eq(challenges.status, "DENIED"));
    const [denied] = await createContext(ctx.env, ctx.invocation).db.read(selectChallenge(ctx, id, isOwnDenial));
    if (!denied) throw error;
    return denied;
  });
  return { id: asUuid(id), status, expiresAt };
}

function visibleTo({ token }: UserContext): SQL | undefined {
  return isApprover(token) ? undefined : eq(challenges.clientId, token.clientId);
}
