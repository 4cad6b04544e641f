import { formatCents } from "../../../src/platform/money.ts";
import { tag } from "./camt.ts";

const statusOf = (name, { status, reason }) => tag(name, status) + tag("StsRsnInf/Rsn/Cd", reason);
const controls = ({ count, total }) => tag("OrgnlNbOfTxs", count) + tag("OrgnlCtrlSum", total && formatCents(total));

const payment = (p) =>
  tag(
    "TxInfAndSts",
    tag("OrgnlInstrId", p.instructionId),
    tag("OrgnlEndToEndId", p.e2eId),
    statusOf("TxSts", p),
    tag("OrgnlTxRef/Amt/InstdAmt", p.amount && formatCents(p.amount)),
  );

const batch = (b) =>
  tag(
    "OrgnlPmtInfAndSts",
    tag("OrgnlPmtInfId", b.id),
    controls(b),
    statusOf("PmtInfSts", b),
    (b.payments ?? []).map(payment),
  );

/** Writes a pain.002.001.10 file. A file and a batch take `id`, `status`, `reason`, `count` and `total`. */
export function statusReport(file, batches = []) {
  const header = tag("GrpHdr", tag("MsgId", "S1"), tag("CreDtTm", file.at ?? "2199-01-01T10:00:00"));
  const group = tag(
    "OrgnlGrpInfAndSts",
    tag("OrgnlMsgId", file.id.replaceAll("-", "")),
    tag("OrgnlMsgNmId", "pain.001.001.09"),
    controls(file),
    statusOf("GrpSts", file),
  );
  const report = tag("CstmrPmtStsRpt", header, group, batches.map(batch));
  return `<?xml version="1.0" encoding="UTF-8"?>\n<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.002.001.10">${report}</Document>`;
}
