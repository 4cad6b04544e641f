import type * as Admin from "../../../generated/admin.ts";
import type { Resolvers } from "../../../generated/public.ts";
import { findBic, setBankBics } from "./bank-bics.ts";
import { verifyPayee } from "./check-payees.ts";
import { answerOtherBank } from "./own-customers.ts";

export const payeeCheckResolvers: Resolvers = {
  Mutation: {
    verifyPayee: (_, { iban, name }, ctx) => verifyPayee(ctx, { iban, recipient: name }),
  },
};

export const payeeCheckAdminResolvers: Admin.Resolvers = {
  Query: {
    verifyPayee: (_, { iban, name }, ctx) => answerOtherBank(ctx, { iban, recipient: name }),
    bicOf: (_, { iban }, ctx) => findBic(ctx, iban),
  },
  Mutation: {
    setBankBics: (_, { banks }, ctx) => setBankBics(ctx, banks),
  },
};
