import DataLoader from "dataloader";
import { GraphQLError } from "graphql";
import type { Token } from "../../../../src/domains/auth/tokens.ts";
import type { Models } from "./models.ts";
import type { Account, TransactionFee, User } from "./types.ts";

export interface Context {
  readonly models: Models;
  readonly token: Token;
  readonly user: User;
  readonly accountById: DataLoader<string, Account>;
  readonly feesByTransaction: DataLoader<string, TransactionFee[]>;
}

/** One statement checks that the grant stands and loads its user. Rows are `raw`, as model instances cost time. */
export async function createContext(models: Models, token: Token | undefined): Promise<Context> {
  const { grants, customers, devices, accounts, fees } = models;
  if (!token) throw unauthorized();

  const deviceId = token.secondFactor?.deviceId;
  const [grant, hasDevice] = await Promise.all([
    grants.findByPk(token.grantId, { include: customers, raw: true, nest: true }),
    deviceId === undefined || devices.findByPk(deviceId, { raw: true }),
  ]);
  if (!grant || !hasDevice) throw unauthorized();

  return {
    models,
    token,
    user: grant.customer,
    accountById: new DataLoader(async (ids) => {
      const rows = await accounts.findAll({ where: { id: ids }, raw: true });
      const byId = new Map(rows.map((account) => [account.id, account]));
      return ids.map((id) => byId.get(id));
    }),
    feesByTransaction: new DataLoader(async (ids) => {
      const rows = await fees.findAll({ where: { transactionId: ids }, order: ["id"], raw: true });
      const byTransaction = Map.groupBy(rows, (fee) => fee.transactionId);
      return ids.map((id) => byTransaction.get(id) ?? []);
    }),
  };
}

function unauthorized(): GraphQLError {
  return new GraphQLError("Unauthorized", { extensions: { http: { status: 401 } } });
}
