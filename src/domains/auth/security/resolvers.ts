import { count, eq } from "drizzle-orm";
import type * as Admin from "../../../generated/admin.ts";
import type { Resolvers } from "../../../generated/public.ts";
import { actingFor } from "../../../platform/context.ts";
import { onlyRow, orm } from "../../../platform/query.ts";
import { requireCustomer } from "../../customers/find-customer.ts";
import { lockOwnAccount } from "../../customers/lock-account.ts";
import { changeEmail, changeMobileNumber, changePassword, confirmMobileNumber } from "./change-credentials.ts";
import { purposeText, selectPasskeys } from "./factors.ts";
import { identityPurpose, proveIdentity, requestIdentityCode } from "./identity-proof.ts";
import { endLogin, listLogins } from "./manage-logins.ts";
import { addPasskey, newPasskeyOptions, removePasskey } from "./manage-passkeys.ts";
import { createRecoveryCodes, removeRecoveryCodes } from "./manage-recovery-codes.ts";
import { passkeyRequestOptions } from "./passkey-challenge.ts";
import { selectPaymentsWait } from "./payments-wait.ts";
import { createLink } from "./start-reset.ts";
import { recoveryCodes } from "./tables.ts";

const success = () => ({ success: true });
const codeRequest = (confirmationId: string) => ({ confirmationId });

export const securityResolvers: Resolvers = {
  User: {
    security: (viewer) => viewer,
  },
  AccountSecurity: {
    passkeys: ({ id }, _, { db }) => db.read(selectPasskeys(id)),
    recoveryCodesLeft: async ({ id }, _, { db }) =>
      onlyRow(await db.read(orm.select({ left: count() }).from(recoveryCodes).where(eq(recoveryCodes.customerId, id))))
        .left,
    logins: (_, __, ctx) => listLogins(ctx),
    lockedAt: async (_, __, ctx) => (await requireCustomer(ctx)).lockedAt,
    paymentsWaitUntil: async ({ id }, _, { db }) => (await db.read(selectPaymentsWait(id)))[0]?.until,
    passkeyCreationOptions: (_, __, ctx) => newPasskeyOptions(ctx),
    passkeyRequestOptions: (_, __, ctx) => passkeyRequestOptions(ctx, purposeText(identityPurpose(ctx))),
  },
  Mutation: {
    requestIdentityCode: (_, { password }, ctx) => requestIdentityCode(ctx, password).then(codeRequest),
    proveIdentity: (_, { password, factor }, ctx) => proveIdentity(ctx, password, factor),
    addPasskey: (_, { proof, name, response }, ctx) => addPasskey(ctx, proof, name, response),
    removePasskey: (_, { proof, id }, ctx) => removePasskey(ctx, proof, id).then(success),
    createRecoveryCodes: (_, { proof }, ctx) => createRecoveryCodes(ctx, proof),
    removeRecoveryCodes: (_, { proof }, ctx) => removeRecoveryCodes(ctx, proof).then(success),
    changePassword: (_, { proof, password }, ctx) => changePassword(ctx, proof, password).then(success),
    changeEmail: (_, { proof, email }, ctx) => changeEmail(ctx, proof, email).then(success),
    changeMobileNumber: (_, { proof, mobileNumber }, ctx) =>
      changeMobileNumber(ctx, proof, mobileNumber).then(codeRequest),
    confirmMobileNumber: (_, { proof, confirmationId, code }, ctx) =>
      confirmMobileNumber(ctx, proof, confirmationId, code).then(success),
    endLogin: (_, { id }, ctx) => endLogin(ctx, id).then(success),
    lockOwnAccount: (_, __, ctx) => lockOwnAccount(ctx).then(success),
  },
};

export const securityAdminResolvers: Admin.Resolvers = {
  Mutation: {
    createInvitation: (_, { customerId }, ctx) => createLink(actingFor(ctx, customerId), "INVITATION"),
    createRecoveryLink: (_, { customerId }, ctx) => createLink(actingFor(ctx, customerId), "RECOVERY_LINK"),
  },
};
