import { and, eq } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { invalid, notFound, Problem } from "../../../platform/problem.ts";
import { mustMatch, orm } from "../../../platform/query.ts";
import { limitLogins } from "../../../platform/rate-limits.ts";
import type { UserContext } from "../access.ts";
import { selectClient } from "../clients/find-clients.ts";
import { requireBindingClient } from "../devices/find-device.ts";
import { checkOwnPassword } from "../login/check-password.ts";
import { boundDeviceOf } from "../tokens.ts";
import { isUnexpired, selectChallenge } from "./find-challenges.ts";
import { type Challenge, type ChallengeAnswer, challenges } from "./tables.ts";

/** Answers a challenge from a bound device or from the console. */
export async function answerAsUser(ctx: UserContext, id: string, status: string, password?: string): Promise<void> {
  if (status !== "VERIFIED" && status !== "DENIED") throw invalid("status", "must be VERIFIED or DENIED.");
  const [[challenge], [client]] = await ctx.db.readAll([selectChallenge(ctx, id), selectClient(ctx.token.clientId)]);
  if (!challenge) throw notFound("challenge", "id");

  if (boundDeviceOf(ctx.token)) requireBindingClient(ctx, client);
  // A login of the console must pass a second factor of its own, or one login could keep itself alive for ever.
  else if (challenge.clientId === ctx.token.clientId) throw notFound("challenge", "id");

  if (status === "VERIFIED" && !boundDeviceOf(ctx.token)) await requirePassword(ctx, password);

  // If a device approved the console's login, removing that device also ends what the console has approved.
  await answerChallenge(ctx, challenge, status, ctx.token.secondFactor?.deviceId ?? null);
}

/** The login cookie gives the console's token. It must not be enough to confirm a grant that outlives the login. */
async function requirePassword(ctx: UserContext, password: string | undefined): Promise<void> {
  if (password === undefined) throw invalid("password", "is needed to approve a login in the console.");
  await limitLogins(ctx);
  const { queries, refusals } = await checkOwnPassword(ctx, password, ctx.token.clientId);
  await ctx.db.commit(queries, refusals);
}

export async function answerChallenge(
  ctx: CustomerContext,
  { id, clientId }: Challenge,
  status: ChallengeAnswer,
  deviceId: string | null,
): Promise<void> {
  const isPending = and(eq(challenges.id, id), eq(challenges.status, "PENDING"), isUnexpired);
  await ctx.db.commit([
    mustMatch(
      orm.update(challenges).set({ status, deviceId }).where(isPending).returning(),
      () => new Problem("challenge/not-pending", "The challenge has been answered, or has expired."),
    ),
    audit(ctx, status === "VERIFIED" ? "CHALLENGE_APPROVED" : "CHALLENGE_DENIED", { clientId, subjectId: id }),
  ]);
}
