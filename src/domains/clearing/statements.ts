import { and, eq, isNotNull, isNull } from "drizzle-orm";
import { parseIban } from "../../core/sepa/iban.ts";
import type * as Admin from "../../generated/admin.ts";
import type { Context } from "../../platform/context.ts";
import { type Page, type PagedList, readPage } from "../../platform/paging.ts";
import { orm } from "../../platform/query.ts";
import { type BankStatement, bankStatements } from "./tables.ts";

type StatementView = BankStatement & Admin.BankStatement;

const list: PagedList<StatementView> = {
  name: "bank-statements",
  at: bankStatements.importedAt,
  sequence: bankStatements.sequence,
  positionOf: (statement) => ({ at: statement.importedAt, sequence: statement.sequence }),
};

export function listBankStatements(
  { db }: Context,
  args: Partial<Admin.QueryBankStatementsArgs>,
): Promise<Page<StatementView>> {
  const { account, hasGap } = args;
  const isWanted = and(
    account == null ? undefined : eq(bankStatements.account, parseIban(account) ?? account),
    hasGap == null ? undefined : (hasGap ? isNotNull : isNull)(bankStatements.gap),
  );
  return readPage(list, args, async ({ where, orderBy, limit }) => {
    const wanted = orm.select().from(bankStatements).where(and(isWanted, where));
    return (await db.read(wanted.orderBy(...orderBy).limit(limit))).map(present);
  });
}

function present(statement: BankStatement): StatementView {
  const { openingCents, closingCents, entriesCents } = statement;
  return { ...statement, openingBalance: openingCents, closingBalance: closingCents, total: entriesCents };
}
