import { GraphQLError } from "graphql";
import { Arg, Authorized, Ctx, FieldResolver, Int, Query, Resolver, Root } from "type-graphql";
import type { Context } from "./context.ts";
import { Account, Transaction, TransactionFee, TransactionsConnection, User } from "./types.ts";

const MAX_PAGE = 50;

@Resolver(() => User)
export class UserResolver {
  @Query(() => User)
  viewer(@Ctx() { user }: Context) {
    return user;
  }

  @FieldResolver(() => Account, { nullable: true })
  mainAccount(@Root() user: User, @Ctx() { accountById }: Context) {
    return accountById.load(user.id);
  }
}

@Resolver(() => Account)
export class AccountResolver {
  @Authorized("transactions", "confirmed")
  @FieldResolver(() => TransactionsConnection)
  async transactions(
    @Root() account: Account,
    @Arg("first", () => Int, { defaultValue: MAX_PAGE }) first: number,
    @Ctx() { models }: Context,
  ) {
    if (first < 0 || first > MAX_PAGE) throw new GraphQLError(`first must be from 0 to ${MAX_PAGE}.`);
    const rows = await models.transactions.findAll({
      attributes: { exclude: ["accountId", "sequence"] },
      where: { accountId: account.id },
      order: [
        ["bookingDate", "DESC"],
        ["sequence", "DESC"],
      ],
      limit: first + 1,
      raw: true,
    });
    return { edges: rows.slice(0, first).map((node) => ({ node })), pageInfo: { hasNextPage: rows.length > first } };
  }
}

@Resolver(() => Transaction)
export class TransactionResolver {
  @FieldResolver(() => [TransactionFee])
  fees(@Root() transaction: Transaction, @Ctx() { feesByTransaction }: Context) {
    return feesByTransaction.load(transaction.id);
  }
}
