import { Problem } from "../../../platform/problem.ts";
import { unreadable } from "../camt/problems.ts";
import { checkSize, emptySize, type ReportedBankStatement, readBankStatements } from "../camt/read-statements.ts";
import { readStatusReport, type StatusReport } from "../files/read-status-report.ts";
import { readZip } from "./read-zip.ts";

export interface Upload {
  readonly statements: ReportedBankStatement[];
  readonly statusReports: StatusReport[];
  /** Each text names a file of an archive that is left out. */
  readonly leftOut: string[];
}

type Format = "ZIP" | "MT940" | "pain.002" | "camt" | "other message" | "unknown";

const HEAD_BYTES = 8 * 1024;
const MT940_REFUSAL = "is MT940, which gives too little to tell whose money an entry is. Ask the bank for camt.053";
/** This matches folders, and the files that macOS and Windows add to an archive. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.(?!\.?\/)|Thumbs\.db$)/;

/** Reads a bank's file, or each file of a ZIP archive. It throws a Problem if one of them is damaged. */
export function readUpload(bytes: Uint8Array): Upload {
  const upload: Upload = { statements: [], statusReports: [], leftOut: [] };
  const size = emptySize();
  const read = (content: Uint8Array, format: Format): void => {
    if (format !== "pain.002") {
      upload.statements.push(...readBankStatements(content, size).statements);
      return;
    }
    const report = readStatusReport(content);
    upload.statusReports.push(report);
    for (const { payments } of report.batches) size.entries += Math.max(payments.length, 1);
    checkSize(size);
  };

  const format = formatOf(bytes);
  if (format === "MT940") throw unreadable(MT940_REFUSAL);
  if (format !== "ZIP") {
    read(bytes, format);
    return upload;
  }

  for (const { name, bytes: content } of readZip(bytes)) {
    if (CLUTTER.test(name)) continue;
    const inner = formatOf(content);
    if (inner === "camt" || inner === "pain.002" || (inner === "unknown" && /\.xml$/i.test(name))) {
      naming(name, () => read(content, inner));
    } else {
      const what = inner === "MT940" || inner === "ZIP" ? inner : "no camt.052, camt.053, camt.054 or pain.002";
      upload.leftOut.push(`The file ${name} is left out: it is ${what}.`);
    }
  }
  if (upload.statements.length + upload.statusReports.length > 0) return upload;
  throw unreadable(`is a ZIP archive with nothing to import. ${upload.leftOut[0]?.slice(0, -1) ?? "It is empty"}`);
}

/** Tells a file's format from its start. Dropping the NUL bytes makes UTF-16 readable enough for that. */
function formatOf(bytes: Uint8Array): Format {
  const head = Buffer.from(bytes.subarray(0, HEAD_BYTES)).toString("latin1").replaceAll("\0", "");
  if (head.startsWith("PK\x03\x04") || head.startsWith("PK\x05\x06")) return "ZIP";
  if (/^[^<]*:20:[^<]*:(25|28C?):/.test(head)) return "MT940";
  const message = /<(?:[\w.-]+:)?(BkToCstmr|CstmrPmtStsRpt)/.exec(head)?.[1];
  if (message) return message === "BkToCstmr" ? "camt" : "pain.002";
  return /tech:xsd:(?!camt\.05[234]|pain\.002)[a-z]{4}\.\d{3}/.test(head) ? "other message" : "unknown";
}

/** Adds the name of an archive's file to the problems that reading it causes. */
function naming(name: string, read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(error.code, error.message, { field: name }, error.status);
  }
}
