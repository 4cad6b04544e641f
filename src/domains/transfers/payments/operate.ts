import { and, eq, inArray, isNotNull, isNull, not } from "drizzle-orm";
import type { QueryPaymentsArgs } from "../../../generated/admin.ts";
import { asUuid } from "../../../platform/columns.ts";
import type { Context } from "../../../platform/context.ts";
import { type Page, type PagedList, readPage } from "../../../platform/paging.ts";
import { notFound } from "../../../platform/problem.ts";
import { onlyRow, orm, type Query } from "../../../platform/query.ts";
import { isOverdue } from "../instant/answers.ts";
import { clearingBatch } from "./settle.ts";
import { type Payment, payments } from "./tables.ts";

const list: PagedList<Payment> = {
  name: "payments",
  at: payments.createdAt,
  sequence: payments.sequence,
  positionOf: (payment) => ({ at: payment.createdAt, sequence: payment.sequence }),
};

export function listPayments({ db }: Context, args: Partial<QueryPaymentsArgs>): Promise<Page<Payment>> {
  const wanted = and(
    args.status == null ? undefined : eq(payments.status, args.status),
    args.customerId == null ? undefined : eq(payments.accountId, asUuid(args.customerId)),
    args.fileId == null ? undefined : eq(payments.fileId, asUuid(args.fileId)),
    args.claimed == null ? undefined : (args.claimed ? isNotNull : isNull)(payments.claimReference),
    args.claimReference == null ? undefined : eq(payments.claimReference, args.claimReference),
    args.instant == null ? undefined : eq(payments.isInstant, args.instant),
    args.overdue == null ? undefined : args.overdue ? isOverdue : not(isOverdue),
    args.lacksAddress == null ? undefined : eq(payments.lacksAddress, args.lacksAddress),
  );
  return readPage(list, args, ({ where, orderBy, limit }) =>
    db.read(
      orm
        .select()
        .from(payments)
        .where(and(wanted, where))
        .orderBy(...orderBy)
        .limit(limit),
    ),
  );
}

export async function findPayment({ db }: Context, id: string): Promise<Payment | undefined> {
  return (await db.read(selectPayments([id])))[0];
}

export async function settlePayments({ db }: Context, ids: readonly string[]): Promise<Payment[]> {
  const found = await db.read(selectPayments(ids));
  const foundIds = new Set(found.map((payment) => payment.id));
  const missing = ids.findIndex((id) => !foundIds.has(asUuid(id)));
  if (missing >= 0) throw notFound("payment", `ids[${missing}]`);

  return db.commitAndRead(clearingBatch(found, []), selectPayments(ids));
}

export async function returnPayment({ db }: Context, id: string, reason: string): Promise<Payment> {
  const [payment] = await db.read(selectPayments([id]));
  if (!payment) throw notFound("payment", "id");
  return onlyRow(await db.commitAndRead(clearingBatch([], [{ payment, reason }]), selectPayments([id])));
}

export function selectPayments(ids: readonly string[]): Query<Payment[]> {
  return orm
    .select()
    .from(payments)
    .where(inArray(payments.id, ids.map(asUuid)))
    .orderBy(payments.sequence);
}
