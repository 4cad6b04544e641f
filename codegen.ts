import type { CodegenConfig } from "@graphql-codegen/cli";

const shared = {
  useTypeImports: true,
  enumsAsTypes: true,
  immutableTypes: true,
  skipTypename: true,
  showUnusedMappers: false,
  namingConvention: { enumValues: "keep" },
  maybeValue: "T | null | undefined",
  scalars: { DateTime: { input: "Date", output: "Date | string" }, ID: "string" },
  mapperTypeSuffix: "Model",
  // What each type's resolvers get as their parent, where that is not the SDL's own shape.
  mappers: {
    User: "../customers/resolvers.ts#Viewer",
    Account: "../customers/resolvers.ts#Viewer",
    AccountStatement: "../statements/load-statement.ts#PeriodStatement",
    Client: "../auth/tables.ts#Client",
    AuditEvent: "../audit/tables.ts#AuditEvent",
    Customer: "../customers/find-customer.ts#Customer",
    ConfirmationRequest: "../confirmations/request-confirmation.ts#ConfirmationRequest",
    Transaction: "../transactions/view.ts#TransactionView",
    BatchTransfer: "../transfers/batches.ts#Batch",
    Payment: "../transfers/payments/tables.ts#Payment",
    SepaTransfer: "../transfers/tables.ts#Transfer",
    UnfinishedTransfer: "../transfers/tables.ts#Transfer",
    TransactionFee: "../fees/fees-of-transaction.ts#Fee",
    DirectDebitFee: "../fees/fees-of-transaction.ts#Fee",
    TransactionSplit: "../transactions/view.ts#Split",
    TransactionAsset: "../transactions/receipts/receipt.ts#Receipt",
    Card: "../cards/tables.ts#Card",
    CardAuthorization: "../cards/network/authorize.ts#Decision",
    Transfer: "../transfers/tables.ts#Transfer",
  },
};

const plugins = ["typescript", "typescript-resolvers"];

export default {
  generates: {
    "src/generated/public.ts": {
      schema: ["schema/common/*.graphql", "schema/public/*.graphql", "src/generated/filters.graphql"],
      plugins,
      config: { ...shared, contextType: "../auth/access.ts#UserContext" },
    },
    "src/generated/admin.ts": {
      schema: ["schema/common/*.graphql", "schema/admin/**/*.graphql"],
      plugins,
      config: { ...shared, contextType: "../platform/context.ts#Context" },
    },
  },
} satisfies CodegenConfig;
