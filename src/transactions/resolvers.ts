import type { Resolvers, TransactionProjectionType } from "../generated/public.ts";
import { selectedFields } from "../platform/selection.ts";
import { findTransaction, listTransactions } from "./read-transactions.ts";

const CARD_TYPES = new Set<TransactionProjectionType>(["ATM", "CARD_TRANSACTION", "CARD_USAGE", "CREDIT_PRESENTMENT"]);

export const transactionResolvers: Resolvers = {
  Account: {
    transaction: (_, { id }, ctx, info) => findTransaction(ctx, id, selectedFields(info)),
    transactions: (_, args, ctx, info) => listTransactions(ctx, args, selectedFields(info, "edges", "node")),
  },
  Transaction: {
    description: ({ purpose, name }) => purpose || name,
    paymentMethod: ({ type }) => (CARD_TYPES.has(type) ? "card" : "bank_account"),
  },
};
