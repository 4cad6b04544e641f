import type { Resolvers } from "../../generated/admin.ts";
import { actingFor } from "../../platform/context.ts";
import { listClearingAccounts, registerClearingAccount, removeClearingAccount } from "./accounts.ts";
import { assignEntry, dismissEntry, resolveContradiction } from "./assign-entry.ts";
import { bookExternal } from "./book-external.ts";
import { divideEntry } from "./divide-entry.ts";
import { findEntry, listEntries, presentEntry } from "./entries.ts";
import { listBankStatements } from "./statements.ts";

export const clearingAdminResolvers: Resolvers = {
  Query: {
    clearingAccounts: (_, __, ctx) => listClearingAccounts(ctx),
    bankStatements: (_, args, ctx) => listBankStatements(ctx, args),
    bankEntry: (_, { id }, ctx) => findEntry(ctx, id),
    bankEntries: (_, args, ctx) => listEntries(ctx, args),
  },
  Mutation: {
    book: async (_, { customerId, booking }, ctx) => ({
      transactionId: await bookExternal(actingFor(ctx, customerId), booking),
    }),
    registerClearingAccount: (_, { account }, ctx) => registerClearingAccount(ctx, account),
    removeClearingAccount: (_, { id }, ctx) => removeClearingAccount(ctx, id),
    assignBankEntry: (_, { id, to }, ctx) => assignEntry(ctx, id, to).then(presentEntry),
    divideBankEntry: (_, { id, parts }, ctx) => divideEntry(ctx, id, parts).then(presentEntry),
    resolveBankEntryContradiction: (_, { id, note }, ctx) => resolveContradiction(ctx, id, note).then(presentEntry),
    dismissBankEntry: (_, { id, note }, ctx) => dismissEntry(ctx, id, note).then(presentEntry),
  },
};
