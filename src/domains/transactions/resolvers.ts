import type { Resolvers } from "../../generated/public.ts";
import { selectedFields } from "../../platform/selection.ts";
import { SOURCE } from "./conditions.ts";
import { exportCsv } from "./export-csv.ts";
import { followTransactions } from "./live/follow-transactions.ts";
import { listPresets } from "./presets.ts";
import { findTransaction, listTransactions } from "./read-transactions.ts";
import { createReceipt, deleteReceipt, finalizeReceipt } from "./receipts/manage-receipts.ts";
import { readingUrl } from "./receipts/signed-urls.ts";
import { createSplits, updateSplits } from "./splits.ts";
import { readStats } from "./stats.ts";
import { listEarlierTaxRates, readTaxDetails, updateTaxSettings } from "./tax-settings.ts";
import { updateTransaction } from "./update-transaction.ts";
import { derivedResolvers, type TransactionView } from "./view.ts";

export const transactionResolvers: Resolvers = {
  Query: {
    transactions: (_, args, ctx, info) => listTransactions(ctx, args, selectedFields(info, "edges", "node")),
  },
  User: {
    taxDetails: (_, __, ctx) => readTaxDetails(ctx),
    earlierTaxRates: (_, __, ctx) => listEarlierTaxRates(ctx),
  },
  Account: {
    transaction: (_, { id }, ctx, info) => findTransaction(ctx, id, selectedFields(info)),
    transactions: (_, args, ctx, info) => listTransactions(ctx, args, selectedFields(info, "edges", "node")),
    transactionFilterPresets: (_, __, ctx) => listPresets(ctx),
    transactionsCSV: (_, args, ctx) => exportCsv(ctx, args),
    stats: (_, __, ctx) => readStats(ctx),
  },
  Mutation: {
    categorizeTransaction: (_, { id, category = null, userSelectedBookingDate = null }, ctx, info) =>
      updateTransaction(ctx, { id, category, userSelectedBookingDate }, selectedFields(info)),
    updateTransaction: (_, args, ctx, info) => updateTransaction(ctx, args, selectedFields(info)),
    createTransactionSplits: (_, { transactionId, splits }, ctx, info) =>
      createSplits(ctx, transactionId, splits, selectedFields(info)),
    updateTransactionSplits: (_, { transactionId, splits }, ctx, info) =>
      updateSplits(ctx, transactionId, splits, selectedFields(info)),
    deleteTransactionSplits: (_, { transactionId }, ctx, info) =>
      updateSplits(ctx, transactionId, [], selectedFields(info)),
    createTransactionAsset: (_, args, ctx) => createReceipt(ctx, args),
    finalizeTransactionAssetUpload: (_, { assetId }, ctx) => finalizeReceipt(ctx, assetId),
    deleteTransactionAsset: (_, { assetId }, ctx) => deleteReceipt(ctx, assetId).then(() => ({ success: true })),
    updateTaxSettings: (_, args, ctx) => updateTaxSettings(ctx, args).then(() => ({ id: ctx.customerId })),
  },
  Subscription: {
    newTransaction: {
      subscribe: (_, { filter }, ctx, info) => followTransactions(ctx, filter, selectedFields(info)),
      resolve: (transaction: TransactionView) => transaction,
    },
  },
  Transaction: { ...derivedResolvers, canBeRecategorized: () => true, source: () => SOURCE },
  TransactionSplit: { categorizationType: () => "USER" },
  TransactionAsset: {
    fullsize: ({ id }, _, ctx) => readingUrl(ctx, id),
    thumbnail: ({ id }, _, ctx) => readingUrl(ctx, id),
  },
  FilterPreset: {
    __resolveType: (preset) => ("year" in preset ? "MissingTaxAssetsFilterPreset" : "GenericFilterPreset"),
  },
};
