import { type IExecutableSchemaDefinition, makeExecutableSchema } from "@graphql-tools/schema";
import type { GraphQLSchema } from "graphql";
import { authAdminResolvers, authResolvers } from "../auth/resolvers.ts";
import { cardAdminResolvers, cardResolvers } from "../cards/resolvers.ts";
import { clearingAdminResolvers } from "../clearing/resolvers.ts";
import { customerAdminResolvers, customerResolvers } from "../customers/resolvers.ts";
import { feeAdminResolvers, feeResolvers } from "../fees/resolvers.ts";
import { adminSdl, commonSdl, publicSdl, sandboxSdl } from "../generated/sdl.ts";
import { accountResolvers, ledgerAdminResolvers } from "../ledger/resolvers.ts";
import { sandboxResolvers } from "../sandbox/resolvers.ts";
import { statementResolvers } from "../statements/resolvers.ts";
import { transactionResolvers } from "../transactions/resolvers.ts";
import { paymentAdminResolvers, transferResolvers } from "../transfers/resolvers.ts";
import { DateTime } from "./date-time.ts";
import { guardSchema } from "./guard-schema.ts";

const publicResolvers = [
  customerResolvers,
  authResolvers,
  accountResolvers,
  transactionResolvers,
  transferResolvers,
  feeResolvers,
  cardResolvers,
  statementResolvers,
];

const adminResolvers = [
  customerAdminResolvers,
  authAdminResolvers,
  ledgerAdminResolvers,
  paymentAdminResolvers,
  clearingAdminResolvers,
  feeAdminResolvers,
  cardAdminResolvers,
];

export function buildPublicSchema(): GraphQLSchema {
  return build(publicSdl, publicResolvers);
}

/** In production the sandbox's fields are absent, not merely refused. */
export function buildAdminSchema(isSandbox: boolean): GraphQLSchema {
  return isSandbox
    ? build([...adminSdl, ...sandboxSdl], [...adminResolvers, sandboxResolvers])
    : build(adminSdl, adminResolvers);
}

function build(sdl: readonly string[], resolvers: readonly object[]): GraphQLSchema {
  return guardSchema(
    makeExecutableSchema({
      typeDefs: [...commonSdl, ...sdl].join("\n"),
      resolvers: [{ DateTime }, ...resolvers] as IExecutableSchemaDefinition["resolvers"],
    }),
  );
}
