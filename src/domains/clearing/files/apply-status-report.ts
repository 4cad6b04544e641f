import { and, eq, isNull, or, type SQL, sql } from "drizzle-orm";
import { fromReference } from "../../../core/sepa/text.ts";
import { anyOf } from "../../../platform/any-of.ts";
import type { Context } from "../../../platform/context.ts";
import { mustExist, onlyRow, orm, type Query, toColumnNames } from "../../../platform/query.ts";
import { clearingBatch, lockPayments } from "../../transfers/payments/settle.ts";
import { type Payment, payments } from "../../transfers/payments/tables.ts";
import { claimVersion, conflict, conflictRefusals, retryOnConflict, selectNextVersion } from "../optimistic-lock.ts";
import { judgeStatuses, judgeWithdrawn, type NewHeldStatus, statusAfter } from "./judge-statuses.ts";
import { matchStatuses } from "./match-statuses.ts";
import { selectFile } from "./read-files.ts";
import type { StatusReport } from "./read-status-report.ts";
import { heldStatuses, paymentFiles } from "./tables.ts";

export interface StatusReportResult {
  /** This counts the payments that were refunded. */
  readonly rejected: number;
  readonly warnings: string[];
}

const MAX_WARNINGS = 100;

/** Applies status reports, oldest first. Each takes one round trip to read and one to commit. */
export async function applyStatusReports(
  ctx: Context,
  reports: readonly StatusReport[],
  { dryRun = false }: { dryRun?: boolean } = {},
): Promise<StatusReportResult> {
  const total = { rejected: 0, warnings: new Set<string>() };
  for (const report of reports.toSorted((one, other) => Number(one.createdAt) - Number(other.createdAt))) {
    const { rejected, warnings } = await applyStatusReport(ctx, report, dryRun);
    total.rejected += rejected;
    for (const warning of warnings) total.warnings.add(warning);
  }
  return { rejected: total.rejected, warnings: [...total.warnings].slice(0, MAX_WARNINGS) };
}

function applyStatusReport({ db }: Context, report: StatusReport, dryRun: boolean): Promise<StatusReportResult> {
  const fileId = fromReference(report.file.reference) ?? "";

  return retryOnConflict(async () => {
    const [lock, [file], found] = await db.readAll([
      selectNextVersion(),
      selectFile(fileId),
      orm.select().from(payments).where(mayBeMeantBy(report, fileId)).orderBy(payments.sequence),
    ]);
    const findings = matchStatuses(report, found);
    const isWithdrawn = file?.status === "WITHDRAWN";
    const verdict = isWithdrawn
      ? judgeWithdrawn(findings, file, found, report.createdAt)
      : judgeStatuses(findings, file?.id ?? null);
    const { settled, rejected, returns, held, warnings } = verdict;

    const changes = [claimVersion(onlyRow(lock).version), lockPayments(found), requireUnchanged(found)];
    if (file && !isWithdrawn) {
      const state = { status: statusAfter(file, findings, found, verdict), sentAt: sql`coalesce(sent_at, now())` };
      changes.push(orm.update(paymentFiles).set(state).where(eq(paymentFiles.id, file.id)));
    }
    changes.push(insertHeld(held), markRejected(rejected));
    if (isWithdrawn) changes.push(...held.map(holdBack));
    if (!dryRun) await db.commit([...changes, ...clearingBatch(settled, returns)], conflictRefusals);

    return {
      rejected: returns.length,
      warnings: [...held.map(({ description }) => description), ...warnings],
    };
  });
}

/**
 * Selects the payments of the file that a report names. If it names none of ours, it may still name our batches, or
 * payments that have only ever been sent once.
 */
function mayBeMeantBy({ batches }: StatusReport, fileId: string): SQL | undefined {
  const isTheFile = anyOf(paymentFiles.id, [fileId || null]);
  const batchIds = batches.map(({ reference }) => reference?.toLowerCase());
  const ids = batches.flatMap((batch) =>
    batch.payments.flatMap(({ instructionId, e2eId }) => [instructionId, e2eId].map(fromReference)),
  );
  return or(
    anyOf(payments.fileId, [fileId || null]),
    sql`${payments.id} = any (array(select unnest(${paymentFiles.withdrawnPaymentIds}) from ${paymentFiles} where ${isTheFile}))`,
    and(
      sql`not exists (select from ${paymentFiles} where ${isTheFile})`,
      or(
        and(anyOf(payments.batchId, batchIds), sql`${payments.fileId} is not null`),
        and(anyOf(payments.id, ids), isNull(payments.withdrawnAt), sql`${payments.sentE2eId} is not null`),
      ),
    ),
  );
}

/** Fails the batch with a conflict if one of the payments was settled, returned or moved since the read. */
function requireUnchanged(read: readonly Payment[]): Query {
  const states = JSON.stringify(read.map(({ id, status, fileId }) => toColumnNames({ id, status, fileId })));
  return mustExist(
    sql`select where not exists (
      select from jsonb_to_recordset(${states}) as seen (id uuid, status text, file_id uuid) join ${payments} using (id)
      where (seen.status, seen.file_id) is distinct from (${payments.status}, ${payments.fileId}))`,
    conflict,
  );
}

function insertHeld(held: readonly NewHeldStatus[]): Query {
  return orm.execute(sql`
    insert into ${heldStatuses} (id, description, file_id, payment_ids, closes_on)
    select id, description, file_id, payment_ids, closes_on
    from jsonb_populate_recordset(null::${heldStatuses}, ${JSON.stringify(held.map(toColumnNames))})
    on conflict (id) do nothing`);
}

function markRejected(rejected: readonly Payment[]): Query {
  const ids = rejected.map(({ id }) => id);
  return orm
    .update(payments)
    .set({ rejectedAt: sql`now()` })
    .where(and(anyOf(payments.id, ids), isNull(payments.rejectedAt)));
}

/** Keeps pending payments from being sent, unless the operator has already closed the held status. */
function holdBack({ id, paymentIds }: NewHeldStatus): Query {
  const isOpen = sql`exists (select from ${heldStatuses} where ${heldStatuses.id} = ${id} and ${heldStatuses.closedAt} is null)`;
  return orm
    .update(payments)
    .set({ heldBy: id })
    .where(and(anyOf(payments.id, paymentIds), eq(payments.status, "PENDING"), isOpen));
}
