import { createHash } from "node:crypto";
import { fromReference } from "../../../core/sepa/text.ts";
import type { PaymentFileStatus, PaymentStatus } from "../../../generated/admin.ts";
import type { Return } from "../../transfers/payments/settle.ts";
import type { Payment } from "../../transfers/payments/tables.ts";
import type { Finding } from "./match-statuses.ts";
import type { FileSummary } from "./read-files.ts";
import type { HeldStatus } from "./tables.ts";

export type NewHeldStatus = Pick<HeldStatus, "id" | "description" | "fileId" | "paymentIds" | "closesOn">;

/** A verdict lists what a status report changes. */
export interface Verdict {
  readonly settled: Payment[];
  /** The bank has rejected these payments. Only the pending ones are among the returns. */
  readonly rejected: Payment[];
  readonly returns: Return[];
  readonly held: NewHeldStatus[];
  readonly warnings: string[];
}

const EXECUTED = new Set(["ACSC", "ACCC"]);
const ACCEPTED = new Set(["ACTC", "ACCP", "ACSP", "ACWC", "ACWP", "ACFC", "PART", ...EXECUTED]);
/** These codes only say that the bank is at work, or that its payee check found nothing. */
const UNDER_WAY = new Set(["RCVD", "PDNG", "RCVC", "RVNC"]);
/** A bank that rejects a second copy has the first, and will pay it. */
const DUPLICATE = /^(AM05|DUPL|DU0[1-5]|RF01)$|dupli|doppel/i;
const ENDED: PaymentStatus[] = ["SETTLED", "RETURNED"];

/** Decides what the findings do. It holds a status for the operator wherever acting on it would be a guess. */
export function judgeStatuses(findings: readonly Finding[], fileId: string | null): Verdict {
  const verdict: Verdict = { settled: [], rejected: [], returns: [], held: [], warnings: [] };
  const accepted = new Set(findings.flatMap(({ code, payments }) => (ACCEPTED.has(code ?? "") ? payments : [])));

  for (const finding of findings) {
    const { code, reasons, payments, doubt } = finding;
    const [pending, settled] = [withStatus(payments, "PENDING"), withStatus(payments, "SETTLED")];
    const hold = (why: string, closesOn: PaymentStatus[]): void => {
      const isOver = payments.length > 0 && payments.every(({ status }) => closesOn.includes(status));
      if (!isOver) verdict.held.push(toHeld(`${describe(finding)}, but ${why}.`, fileId, payments, closesOn));
    };

    if (code === "RJCT") {
      if (reasons.some((reason) => DUPLICATE.test(reason))) hold("it may still pay the first copy", ENDED);
      else if (doubt) hold(doubt, settled.length > 0 && pending.length === 0 ? ["RETURNED"] : ENDED);
      else if (payments.some((payment) => accepted.has(payment))) hold("the same report also accepts it", ENDED);
      else {
        verdict.rejected.push(...payments);
        verdict.returns.push(...pending.map((payment) => ({ payment, reason: reasons[0] ?? "no reason given" })));
        // The bank has taken the money, so the customer is refunded when a statement shows that it is back.
        if (settled.length > 0) hold("it is settled, and the money has not come back", ["RETURNED"]);
      }
    } else if (code === "CANC") {
      if (pending.length > 0) hold("only you can withdraw the file or return the payment", ENDED);
    } else if (doubt && (code === "PART" || EXECUTED.has(code ?? "")) && pending.length > 0) hold(doubt, ENDED);
    else if (doubt && payments.length === 0) verdict.warnings.push(`${describe(finding)}, but ${doubt}.`);
    else if (EXECUTED.has(code ?? "")) verdict.settled.push(...pending);
    else if (!ACCEPTED.has(code ?? "") && !UNDER_WAY.has(code ?? "")) {
      verdict.warnings.push(`${describe(finding)}. Ask the bank whether it waits for you.`);
    }
  }

  // A report may name a payment twice. One that it also rejects is not settled.
  const rejected = new Set(findings.flatMap(({ code, payments }) => (code === "RJCT" ? payments : [])));
  return {
    ...verdict,
    settled: [...new Set(verdict.settled)].filter((payment) => !rejected.has(payment)),
    returns: [...new Map(verdict.returns.map((each) => [each.payment, each])).values()],
  };
}

/**
 * Judges a report on a withdrawn file. It refunds nobody, because the payments are on their way in another file. If the
 * bank is going on with the file, they are held back.
 */
export function judgeWithdrawn(
  findings: readonly Finding[],
  file: FileSummary,
  payments: readonly Payment[],
  reportedAt: Date | null,
): Verdict {
  const codes = findings.map(({ code }) => code ?? "");
  const isEnded = codes.every((code) => code === "RJCT" || code === "CANC");
  const isDuplicate = findings.some(({ reasons }) => reasons.some((reason) => DUPLICATE.test(reason)));
  const predatesCancellation = file.sentAt && reportedAt && file.withdrawnAt && reportedAt < file.withdrawnAt;
  const isAlive = codes.some((code) => EXECUTED.has(code)) || ((!isEnded || isDuplicate) && !predatesCancellation);

  const description = `The bank is going on with the withdrawn file ${file.id}, so its payments may be paid twice.`;
  const isAtRisk = isAlive && withStatus(payments, "PENDING").length > 0;
  const held = isAtRisk ? [toHeld(description, file.id, payments, ENDED)] : [];
  return { settled: [], rejected: [], returns: [], held, warnings: isAlive && !isAtRisk ? [description] : [] };
}

/** Returns the state of a live file after a report. It only moves forward, so reports may come in any order. */
export function statusAfter(
  { status }: FileSummary,
  findings: readonly Finding[],
  payments: readonly Payment[],
  verdict: Verdict,
): PaymentFileStatus {
  const rejected = new Set(verdict.rejected);
  const isRejected = (payment: Payment): boolean => rejected.has(payment) || payment.rejectedAt !== null;

  if (payments.some(isRejected)) return payments.every(isRejected) ? "REJECTED" : "PARTLY_REJECTED";
  return status === "ACCEPTED" || findings.some(({ code }) => ACCEPTED.has(code ?? "")) ? "ACCEPTED" : "SENT";
}

function withStatus(payments: readonly Payment[], status: PaymentStatus): Payment[] {
  return payments.filter((payment) => payment.status === status);
}

function describe({ code, reasons, subject }: Finding): string {
  return `The bank reports ${code ?? "no status"}${reasons[0] ? ` (${reasons[0]})` : ""} for ${subject}`;
}

function toHeld(
  description: string,
  fileId: string | null,
  payments: readonly Payment[],
  closesOn: PaymentStatus[],
): NewHeldStatus {
  const paymentIds = payments.map(({ id }) => id);
  const digest = createHash("sha256")
    .update(JSON.stringify([fileId, description, paymentIds]))
    .digest("hex");
  return { id: fromReference(digest.slice(0, 32)) ?? "", description, fileId, paymentIds, closesOn };
}
