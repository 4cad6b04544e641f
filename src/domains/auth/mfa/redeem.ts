import { and, eq } from "drizzle-orm";
import { Problem } from "../../../platform/problem.ts";
import { mustMatch, orm, type Query } from "../../../platform/query.ts";
import type { UserContext } from "../access.ts";
import { type ConfirmedTokens, issueConfirmedTokens } from "../confirmed-tokens.ts";
import type { SecondFactor } from "../tokens.ts";
import { findChallenge, isUnexpired } from "./find-challenges.ts";
import { type Challenge, challenges } from "./tables.ts";

export async function redeemForTokens(ctx: UserContext, id: string): Promise<ConfirmedTokens> {
  const { secondFactor, consumeFactor } = redemptionOf(await findChallenge(ctx, id), ctx.token.grantId);
  return issueConfirmedTokens(ctx, secondFactor, consumeFactor);
}

/** Checks that a challenge can be redeemed. An approval works once, and only for the grant or login that created it. */
export function redemptionOf(
  challenge: Challenge,
  askerId: string,
): { secondFactor: SecondFactor; consumeFactor: Query } {
  if (challenge.askerId !== askerId) {
    throw new Problem("challenge/other-grant", "Only the login that created the challenge can get its token.");
  }
  if (challenge.status !== "VERIFIED") {
    throw new Problem("challenge/not-verified", `The challenge is ${challenge.status}, not VERIFIED.`);
  }

  const isUnused = and(eq(challenges.id, challenge.id), eq(challenges.isRedeemed, false), isUnexpired);
  return {
    secondFactor: { kid: challenge.id, deviceId: challenge.deviceId ?? undefined },
    consumeFactor: mustMatch(
      orm.update(challenges).set({ isRedeemed: true }).where(isUnused).returning(),
      () => new Problem("challenge/spent", "The challenge has given its token, or has expired. Create a new one."),
    ),
  };
}
