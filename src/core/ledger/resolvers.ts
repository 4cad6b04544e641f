import type * as Admin from "../../generated/admin.ts";
import type { AccountBalance, Resolvers } from "../../generated/public.ts";
import { asGraphqlInt } from "../../platform/money.ts";
import { loadAccount } from "./accounts.ts";
import { auditLedger } from "./audit.ts";

const inEuroCents = (value: number): AccountBalance => ({ value, currency: "EUR", unit: "cents" });

export const accountResolvers: Resolvers = {
  Account: {
    iban: async (_, __, ctx) => (await loadAccount(ctx)).iban,
    balance: async (_, __, ctx) => asGraphqlInt((await loadAccount(ctx)).balanceCents, "balance"),
    availableBalance: async (_, __, ctx) => asGraphqlInt((await loadAccount(ctx)).availableCents, "availableBalance"),
    solarisBalance: async (_, __, ctx) => {
      const { balanceCents, availableCents } = await loadAccount(ctx);
      return { balance: inEuroCents(balanceCents), availableBalance: inEuroCents(availableCents) };
    },
    bic: (_, __, ctx) => ctx.config.bic,
    canCreateOverdraft: () => false,
  },
};

export const ledgerAdminResolvers: Admin.Resolvers = {
  Query: {
    ledgerAudit: (_, __, ctx) => auditLedger(ctx),
  },
};
