import { and, eq, exists, not, or, type SQL, sql } from "drizzle-orm";
import { requireUnlocked } from "../../core/ledger/require-unlocked.ts";
import type { CardSettings, CardSettingsInput, GooglePayCardToken } from "../../generated/public.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { limits } from "../../platform/limits.ts";
import { invalid, notFound, Problem } from "../../platform/problem.ts";
import { onlyRow, orm } from "../../platform/query.ts";
import { changeCard, guardCard, updateCard } from "./change-card.ts";
import { HIGHEST_LIMITS, type LimitSet } from "./spending-limits.ts";
import { type Card, cards } from "./tables.ts";

const LIMIT_SETS = Object.keys(HIGHEST_LIMITS) as LimitSet[];

/** Changes the settings that are given, each on its own. A locked account can only make its card safer. */
export async function updateSettings(ctx: CustomerContext, id: string, settings: CardSettingsInput): Promise<Card> {
  const changes: Partial<Record<LimitSet, SQL>> = {};
  const loosenings = settings.contactlessEnabled ? [not(cards.contactlessEnabled)] : [];
  for (const set of LIMIT_SETS) {
    for (const { path, value } of checkLimits(settings, set)) {
      changes[set] = sql`jsonb_set(${changes[set] ?? cards[set]}, ${sql.param(path)}, ${String(value)})`;
      loosenings.push(sql`(${cards[set]} #>> ${sql.param(path)})::integer < ${value}`);
    }
  }

  const guard = guardCard(ctx, id, "configure");
  const loosened = orm
    .select({ id: cards.id })
    .from(cards)
    .where(and(eq(cards.id, asUuid(id)), or(...loosenings) ?? sql`false`));
  const contactlessEnabled = settings.contactlessEnabled ?? sql`${cards.contactlessEnabled}`;
  const checks = [...guard.queries, requireUnlocked(ctx.customerId, exists(loosened))];
  return onlyRow(
    await ctx.db.commitAndRead(checks, updateCard(id, { contactlessEnabled, ...changes }), guard.refusals),
  );
}

export function settingsOf(card: Card): CardSettings {
  return { ...card, cardSpendingLimits: { atm: card.atmLimits, purchase: card.purchaseLimits } };
}

export async function addWalletToken(
  ctx: CustomerContext,
  id: string,
  token: GooglePayCardToken,
): Promise<GooglePayCardToken> {
  const one = JSON.stringify([token]);
  const googlePayTokens = sql`case when ${cards.googlePayTokens} @> ${one} then ${cards.googlePayTokens} else ${cards.googlePayTokens} || ${one} end`;
  const isTooMany = sql`select refuse('too_many_tokens') from cards where id = ${asUuid(id)} and jsonb_array_length(google_pay_tokens) > ${limits.walletTokensPerCard}`;
  await changeCard(ctx, id, "addWallet", { googlePayTokens }, [orm.execute(isTooMany)], {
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
  const guard = guardCard(ctx, id, "removeWallet");
  const others = sql`(select coalesce(jsonb_agg(kept), '[]') from jsonb_array_elements(${cards.googlePayTokens}) as kept where kept <> ${JSON.stringify(token)})`;
  const isMissing = sql`select refuse('no_token') from cards where id = ${asUuid(id)} and not google_pay_tokens @> ${JSON.stringify([token])}`;
  await ctx.db.commit([...guard.queries, orm.execute(isMissing), updateCard(id, { googlePayTokens: others })], {
    ...guard.refusals,
    no_token: () => notFound("wallet token", "tokenRefId"),
  });
  return token;
}

/** Returns the values that are given for a set of limits, and throws if one is too high. */
function checkLimits(settings: CardSettingsInput, set: LimitSet): { path: string[]; value: number }[] {
  const given = [];
  for (const period of ["daily", "monthly"] as const) {
    for (const measure of ["maxAmountCents", "maxTransactions"] as const) {
      const [value, highest] = [settings[set]?.[period]?.[measure], HIGHEST_LIMITS[set][period][measure]];
      if (value == null) continue;
      if (value > highest) throw invalid(`settings.${set}.${period}.${measure}`, `must be at most ${highest}.`);
      given.push({ path: [period, measure], value });
    }
  }
  return given;
}
