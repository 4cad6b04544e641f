import { sql } from "drizzle-orm";
import type { CardLimits, CardSettingsInput, GooglePayCardToken } from "../../generated/public.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { limits } from "../../platform/limits.ts";
import { invalid, notFound, Problem } from "../../platform/problem.ts";
import { orm } from "../../platform/query.ts";
import { changeCard, guardCard, updateCard } from "./change-card.ts";
import { type Card, cards } from "./tables.ts";

export const DEFAULT_LIMITS: CardLimits = {
  daily: { maxAmountCents: 5_000_00, maxTransactions: 10 },
  monthly: { maxAmountCents: 10_000_00, maxTransactions: 100 },
};

const HIGHEST_LIMITS: CardLimits = {
  daily: { maxAmountCents: 10_000_00, maxTransactions: 20 },
  monthly: { maxAmountCents: 25_000_00, maxTransactions: 200 },
};

export function updateSettings(ctx: CustomerContext, id: string, settings: CardSettingsInput): Promise<Card> {
  return changeCard(ctx, id, "configure", {
    contactlessEnabled: settings.contactlessEnabled ?? undefined,
    cardPresentLimits: checkLimits(settings.cardPresentLimits, "settings.cardPresentLimits"),
    cardNotPresentLimits: checkLimits(settings.cardNotPresentLimits, "settings.cardNotPresentLimits"),
  });
}

export async function addWalletToken(
  ctx: CustomerContext,
  id: string,
  token: GooglePayCardToken,
): Promise<GooglePayCardToken> {
  const one = JSON.stringify([token]);
  const googlePayTokens = sql`case when ${cards.googlePayTokens} @> ${one} then ${cards.googlePayTokens} else ${cards.googlePayTokens} || ${one} end`;
  const isTooMany = sql`select refuse('too_many_tokens') from cards where id = ${asUuid(id)} and jsonb_array_length(google_pay_tokens) > ${limits.walletTokensPerCard}`;
  await changeCard(ctx, id, "configure", { googlePayTokens }, [orm.execute(isTooMany)], {
    too_many_tokens: () =>
      new Problem(
        "card/too-many-tokens",
        `The limit of ${limits.walletTokensPerCard} wallet tokens a card is reached.`,
      ),
  });
  return token;
}

export async function deleteWalletToken(
  ctx: CustomerContext,
  id: string,
  token: GooglePayCardToken,
): Promise<GooglePayCardToken> {
  const guard = guardCard(ctx, id, "configure");
  const others = sql`(select coalesce(jsonb_agg(kept), '[]') from jsonb_array_elements(${cards.googlePayTokens}) as kept where kept <> ${JSON.stringify(token)})`;
  const isMissing = sql`select refuse('no_token') from cards where id = ${asUuid(id)} and not google_pay_tokens @> ${JSON.stringify([token])}`;
  await ctx.db.commit([guard.query, orm.execute(isMissing), updateCard(id, { googlePayTokens: others })], {
    ...guard.refusals,
    no_token: () => notFound("wallet token", "tokenRefId"),
  });
  return token;
}

function checkLimits(given: CardLimits | null | undefined, field: string): CardLimits | undefined {
  if (!given) return undefined;
  for (const period of ["daily", "monthly"] as const) {
    for (const measure of ["maxAmountCents", "maxTransactions"] as const) {
      const highest = HIGHEST_LIMITS[period][measure];
      if (given[period][measure] > highest)
        throw invalid(`${field}.${period}.${measure}`, `must be at most ${highest}.`);
    }
  }
  return given;
}
