import { and, eq } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { invalid, notFound, Problem } from "../../../platform/problem.ts";
import { mustMatch, orm } from "../../../platform/query.ts";
import type { UserContext } from "../access.ts";
import { selectClient } from "../clients/find-clients.ts";
import { requireBindingClient } from "../devices/find-device.ts";
import { boundDeviceOf } from "../tokens.ts";
import { isUnexpired, selectChallenge } from "./find-challenges.ts";
import { type Challenge, type ChallengeAnswer, challenges } from "./tables.ts";

export async function answerFromDevice(ctx: UserContext, id: string, status: string): Promise<void> {
  // A token that a challenge confirmed must not be able to confirm further ones.
  const deviceId = boundDeviceOf(ctx.token);
  if (deviceId === undefined) {
    throw new Problem(
      "auth/device-required",
      "Only a token that was confirmed by device binding can answer a challenge.",
    );
  }
  if (status !== "VERIFIED" && status !== "DENIED") throw invalid("status", "must be VERIFIED or DENIED.");
  const [[challenge], [client]] = await ctx.db.readAll([selectChallenge(ctx, id), selectClient(ctx.token.clientId)]);
  if (!challenge) throw notFound("challenge", "id");
  requireBindingClient(ctx, client);
  await answerChallenge(ctx, challenge, status, deviceId);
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
