import type * as Admin from "../../generated/admin.ts";
import type { Resolvers } from "../../generated/public.ts";
import { onlyRow } from "../../platform/query.ts";
import { selectPrices, setPrices } from "./price-list.ts";

export const feeResolvers: Resolvers = {
  TransactionFee: { unitAmount: (fee) => fee.amountCents, status: () => "CHARGED" },
  DirectDebitFee: { amount: (fee) => fee.amountCents, invoiceStatus: () => "CLOSED" },
};

export const feeAdminResolvers: Admin.Resolvers = {
  Query: {
    priceList: (_, __, ctx) => ctx.db.read(selectPrices()).then(onlyRow),
  },
  Mutation: {
    setPriceList: (_, { prices }, ctx) => setPrices(ctx, prices),
  },
};
