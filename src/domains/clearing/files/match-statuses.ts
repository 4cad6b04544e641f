import { fromReference, toReference } from "../../../core/sepa/text.ts";
import type { Payment } from "../../transfers/payments/tables.ts";
import { totalOf } from "./pain-001.ts";
import type { ReportedGroup, ReportedPayment, ReportedStatus, StatusReport } from "./read-status-report.ts";

/** A finding is one status of a report, with the payments that it applies to. */
export interface Finding extends ReportedStatus {
  /** This names the file, batch or payment in a sentence. */
  readonly subject: string;
  readonly payments: readonly Payment[];
  /** This says why the status cannot be taken at its word. */
  readonly doubt?: string;
}

const isRejection = ({ code }: ReportedStatus): boolean => code === "RJCT";

/**
 * Ties each status of a report to the payments that it may be about. A payment's own status goes before its batch's,
 * and that before its file's.
 */
export function matchStatuses({ file, batches }: StatusReport, candidates: readonly Payment[]): Finding[] {
  const findPayment = createFinder(candidates);
  const byBatch = Map.groupBy(candidates, (payment) => payment.batchId);
  const fileId = fromReference(file.reference);
  const findings: Finding[] = [];
  const taken = new Set<Payment>();

  const add = (finding: Finding): Finding => {
    findings.push(finding);
    for (const payment of finding.payments) taken.add(payment);
    return finding;
  };
  const addGroup = (kind: string, group: ReportedGroup, members: readonly Payment[], parts: readonly Finding[]) =>
    add({
      ...group,
      subject: `the ${kind} ${group.reference ?? "without an id"}`,
      payments: members.filter((payment) => !taken.has(payment)),
      doubt: doubtAbout(group, members, parts),
    });

  for (const batch of batches) {
    const members = byBatch.get(batch.reference?.toLowerCase() ?? "");
    const parts = batch.payments.map((reported) => {
      const fitting = findPayment(reported, members?.[0]?.batchId);
      return add({
        ...inherit(reported, inherit(batch, file)),
        subject: `the payment ${reported.instructionId ?? reported.e2eId ?? "without an id"}`,
        payments: fitting,
        doubt: fitting.length === 1 ? undefined : `it fits ${fitting.length} of our payments`,
      });
    });
    if (batch.code !== null) addGroup("batch", { ...batch, ...inherit(batch, file) }, members ?? [], parts);
  }
  if (file.code !== null) {
    const members = candidates.filter((payment) => payment.fileId === fileId);
    addGroup("file", file, members, [...findings]);
  }
  return findings;
}

/** Fills in a missing code from the level above. Reasons are inherited only along with the same code. */
function inherit(own: ReportedStatus, above: ReportedStatus): ReportedStatus {
  const code = own.code ?? above.code;
  return { code, reasons: code === above.code ? [...own.reasons, ...above.reasons] : own.reasons };
}

/** Says why a group's status may not hold for all of its payments, given the statuses of its parts. */
function doubtAbout(group: ReportedGroup, members: readonly Payment[], parts: readonly Finding[]): string | undefined {
  if (members.length === 0) return "we have no payment in it";
  if (group.code === "PART") return parts.length === 0 ? "it does not say which payments are meant" : undefined;
  const total = totalOf(members);
  if ((group.paymentCount ?? members.length) !== members.length || (group.totalCents ?? total) !== total) {
    return "its count or sum of payments differs from ours";
  }
  if (!isRejection(group)) return parts.some((part) => part.doubt) ? "it has an exception that is unclear" : undefined;
  if (!parts.every(isRejection)) return "the same report does not reject all of its parts";
  return members.some(({ status }) => status === "SETTLED") ? "it has a payment that is settled" : undefined;
}

/** Creates a function that returns the payments which agree with everything that a report says of one. */
function createFinder(
  candidates: readonly Payment[],
): (reported: ReportedPayment, batchId?: string | null) => Payment[] {
  const byReference = Map.groupBy(candidates, (payment) => toReference(payment.id));
  const byE2eId = Map.groupBy(candidates, (payment) => payment.sentE2eId?.toUpperCase());

  return ({ instructionId, e2eId, amountCents, creditorIban }, batchId) => {
    // An id of another form is the bank's own. One of our form that we do not know is another payment's.
    const named = fromReference(instructionId)
      ? byReference.get(instructionId?.toLowerCase() ?? "")
      : byE2eId.get(e2eId?.toUpperCase() ?? "");
    return (named ?? []).filter(
      (payment) =>
        (amountCents ?? payment.amountCents) === payment.amountCents &&
        (creditorIban ?? payment.iban) === payment.iban &&
        (batchId ?? payment.batchId) === payment.batchId,
    );
  };
}
