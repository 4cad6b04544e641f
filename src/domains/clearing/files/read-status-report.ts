import { limits } from "../../../platform/limits.ts";
import { parseDateTime } from "../../../platform/time.ts";
import { tooLarge, unreadable } from "../camt/problems.ts";
import { find, findAll, readXml, type XmlElement } from "../camt/read-xml.ts";
import { accountAt, parseCents, referenceAt, textAt } from "../camt/values.ts";

/** This is what a report says of a file, a batch or a payment. */
export interface ReportedStatus {
  /** The code is null where the report leaves it to another level. */
  readonly code: string | null;
  /** Each reason is a code such as `AC01`, or else the bank's own words. */
  readonly reasons: readonly string[];
}

export interface ReportedPayment extends ReportedStatus {
  readonly instructionId: string | null;
  readonly e2eId: string | null;
  readonly amountCents: number | null;
  readonly creditorIban: string | null;
}

/** A group is a file or a batch. */
export interface ReportedGroup extends ReportedStatus {
  readonly reference: string | null;
  /** The bank counted this many payments in the group, with this sum. */
  readonly paymentCount: number | null;
  readonly totalCents: number | null;
}

export interface ReportedBatch extends ReportedGroup {
  readonly payments: readonly ReportedPayment[];
}

export interface StatusReport {
  readonly createdAt: Date | null;
  readonly file: ReportedGroup;
  readonly batches: readonly ReportedBatch[];
}

/** Reads a pain.002 file of version 03 or later, or throws a Problem that says what is wrong with it. */
export function readStatusReport(bytes: Uint8Array): StatusReport {
  const files: ReportedGroup[] = [];
  const batches: ReportedBatch[] = [];
  let payments: ReportedPayment[] = [];
  let createdAt: Date | null = null;
  let paymentCount = 0;

  readXml(bytes, {
    onRoot() {},
    consume(element, ancestors) {
      const path = `${ancestors.at(-1)?.name}/${element.name}`;
      if (path === "CstmrPmtStsRpt/GrpHdr") createdAt = parseDateTime(textAt(element, "CreDtTm") ?? "") ?? null;
      else if (path === "CstmrPmtStsRpt/OrgnlGrpInfAndSts") files.push(readGroup(element, "OrgnlMsgId", "GrpSts"));
      else if (path === "CstmrPmtStsRpt/OrgnlPmtInfAndSts") {
        batches.push({ ...readGroup(element, "OrgnlPmtInfId", "PmtInfSts"), payments });
        payments = [];
      } else if (path === "OrgnlPmtInfAndSts/TxInfAndSts") {
        payments.push(readPayment(element));
        paymentCount += 1;
      } else if (element.name === "TxInfAndSts") throw unreadable("has a payment's status outside OrgnlPmtInfAndSts");
      else return false;

      if (Math.max(paymentCount, batches.length, files.length) > limits.importEntries) {
        throw tooLarge(`${limits.importEntries} statuses`);
      }
      return true;
    },
  });

  const [file, another] = files;
  if (!file || another) throw unreadable("must report on one payment file (CstmrPmtStsRpt/OrgnlGrpInfAndSts)");
  return { createdAt, file, batches };
}

function readGroup(group: XmlElement, referenceName: string, codeName: string): ReportedGroup {
  const count = textAt(group, "OrgnlNbOfTxs");
  return {
    ...readStatus(group, codeName),
    reference: referenceAt(group, referenceName),
    paymentCount: count === null ? null : Number(count),
    totalCents: centsAt(group, "OrgnlCtrlSum"),
  };
}

function readPayment(payment: XmlElement): ReportedPayment {
  return {
    ...readStatus(payment, "TxSts"),
    instructionId: referenceAt(payment, "OrgnlInstrId"),
    // A customer's own reference may look like a placeholder, and must still be compared.
    e2eId: textAt(payment, "OrgnlEndToEndId", 35)?.replace(/^NOTPROVIDED$/i, "") || null,
    amountCents: centsAt(payment, "OrgnlTxRef/Amt/InstdAmt"),
    creditorIban: accountAt(payment, "OrgnlTxRef/CdtrAcct"),
  };
}

function readStatus(parent: XmlElement, codeName: string): ReportedStatus {
  const reasons = findAll(parent, "StsRsnInf").flatMap(
    (reason) => textAt(reason, "Rsn/Cd", 4) ?? textAt(reason, "Rsn/Prtry", 35) ?? textAt(reason, "AddtlInf", 105) ?? [],
  );
  return { code: textAt(parent, codeName, 10)?.toUpperCase() ?? null, reasons: reasons.slice(0, 5) };
}

function centsAt(parent: XmlElement, path: string): number | null {
  const element = find(parent, path);
  const cents = element ? parseCents(element.text.trim()) : null;
  if (typeof cents === "string") throw unreadable(`has an amount in ${path} that ${cents}`);
  return cents;
}
