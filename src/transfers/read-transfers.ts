import { and, eq } from "drizzle-orm";
import type { AccountTransfersArgs, TransferType } from "../generated/public.ts";
import { asUuid } from "../platform/columns.ts";
import type { CustomerContext } from "../platform/context.ts";
import { type Page, type PagedList, readPage } from "../platform/paging.ts";
import { orm } from "../platform/statement.ts";
import { type Transfer, transfers } from "./tables.ts";

const list: PagedList<Transfer> = {
  name: "transfers",
  at: transfers.createdAt,
  sequence: transfers.sequence,
  positionOf: (transfer) => ({ at: transfer.createdAt, sequence: transfer.sequence }),
};

export function listTransfers(
  { db, customerId }: CustomerContext,
  args: AccountTransfersArgs,
): Promise<Page<Transfer>> {
  const status = args.where?.status;
  const wanted = and(
    eq(transfers.accountId, customerId),
    eq(transfers.type, args.type),
    status ? eq(transfers.status, status) : undefined,
  );
  return readPage(list, args, ({ where, orderBy, limit }) =>
    db.read(
      orm
        .select()
        .from(transfers)
        .where(and(wanted, where))
        .orderBy(...orderBy)
        .limit(limit),
    ),
  );
}

export async function findTransfer(
  { db, customerId }: CustomerContext,
  id: string,
  type: TransferType,
): Promise<Transfer | undefined> {
  const [transfer] = await db.read(
    orm
      .select()
      .from(transfers)
      .where(and(eq(transfers.accountId, customerId), eq(transfers.id, asUuid(id)), eq(transfers.type, type))),
  );
  return transfer;
}
