import type { CardLimits } from "../../generated/public.ts";

export const DEFAULT_LIMITS: CardLimits = {
  daily: { maxAmountCents: 5_000_00, maxTransactions: 10 },
  monthly: { maxAmountCents: 10_000_00, maxTransactions: 100 },
};

const HIGHEST: CardLimits = {
  daily: { maxAmountCents: 10_000_00, maxTransactions: 20 },
  monthly: { maxAmountCents: 25_000_00, maxTransactions: 200 },
};

/** A card has these sets of limits, and each can be raised this far. */
export const HIGHEST_LIMITS = {
  cardPresentLimits: HIGHEST,
  cardNotPresentLimits: HIGHEST,
  atmLimits: HIGHEST,
  // Purchases are made both in shops and online, so their highest limits allow the sum of the two.
  purchaseLimits: {
    daily: { maxAmountCents: 20_000_00, maxTransactions: 40 },
    monthly: { maxAmountCents: 50_000_00, maxTransactions: 400 },
  },
} as const satisfies Record<string, CardLimits>;

export type LimitSet = keyof typeof HIGHEST_LIMITS;
