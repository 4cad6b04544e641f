// The model bank's files. This code follows the ISO 20022 schemas, and shares nothing with Kontor's readers and writers.

/** Writes an element, or nothing if it has no content. */
function tag(path, ...children) {
  const content = children.flat().filter((child) => child || child === 0);
  if (content.length === 0) return "";
  return path.split("/").reduceRight((inner, name) => `<${name}>${inner}</${name}>`, content.join(""));
}

const euros = (cents) => (Math.abs(cents) / 100).toFixed(2);
const amount = (cents) => `<Amt Ccy="EUR">${euros(cents)}</Amt>`;
const direction = (cents) => tag("CdtDbtInd", cents < 0 ? "DBIT" : "CRDT");
const document = (type, body) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<Document xmlns="urn:iso:std:iso:20022:tech:xsd:${type}">${body}</Document>\n`;

export const sumOf = (items) => items.reduce((sum, { cents }) => sum + cents, 0);

/** Reads a pain.001, and checks its own count and sum as a bank would. */
export function readPaymentFile(xml) {
  const text = (within, ...names) =>
    names.reduce((rest, name) => new RegExp(`<${name}(?: [^>]*)?>(.*?)</${name}>`, "s").exec(rest)?.[1] ?? "", within);
  const all = (within, name) => within.match(new RegExp(`<${name}>.*?</${name}>`, "gs")) ?? [];
  const cents = (written) => Math.round(Number(written) * 100);

  const batches = all(xml, "PmtInf").map((batch) => ({
    id: text(batch, "PmtInfId"),
    payments: all(batch, "CdtTrfTxInf").map((payment) => ({
      instructionId: text(payment, "InstrId"),
      e2eId: text(payment, "EndToEndId"),
      cents: cents(text(payment, "InstdAmt")),
      debtor: { name: text(batch, "Dbtr", "Nm"), iban: text(batch, "DbtrAcct", "IBAN") },
      creditor: { name: text(payment, "Cdtr", "Nm"), iban: text(payment, "CdtrAcct", "IBAN") },
      purpose: text(payment, "Ustrd"),
    })),
  }));
  const payments = batches.flatMap((batch) => batch.payments);
  const isWhole =
    xml.trimEnd().endsWith("</Document>") &&
    Number(text(xml, "GrpHdr", "NbOfTxs")) === payments.length &&
    cents(text(xml, "GrpHdr", "CtrlSum")) === sumOf(payments);
  if (!isWhole) throw new Error(`The bank got a damaged payment file: ${xml}`);
  return { id: text(xml, "MsgId"), batches, payments };
}

/** Writes a pain.002.001.10. It lists only the payments that have a `rejection`, unless the whole file is rejected. */
export function writeStatusReport({ id, day, file, isRejected }) {
  const reason = (code) => tag("StsRsnInf/Rsn/Cd", code);
  const statusOf = (payments) => {
    const rejected = payments.filter((payment) => payment.rejection).length;
    return rejected === 0 ? "ACCP" : rejected === payments.length ? "RJCT" : "PART";
  };
  const paymentStatus = ({ instructionId, e2eId, rejection }) =>
    rejection &&
    tag(
      "TxInfAndSts",
      tag("OrgnlInstrId", instructionId),
      tag("OrgnlEndToEndId", e2eId),
      tag("TxSts", "RJCT"),
      reason(rejection),
    );
  const batchStatus = (batch) =>
    tag(
      "OrgnlPmtInfAndSts",
      tag("OrgnlPmtInfId", batch.id),
      tag("PmtInfSts", statusOf(batch.payments)),
      batch.payments.map(paymentStatus),
    );

  const group = tag(
    "OrgnlGrpInfAndSts",
    tag("OrgnlMsgId", file.id),
    tag("OrgnlMsgNmId", "pain.001.001.09"),
    tag("OrgnlNbOfTxs", file.payments.length),
    tag("OrgnlCtrlSum", euros(sumOf(file.payments))),
    tag("GrpSts", statusOf(file.payments)),
    isRejected && reason("FF01"),
  );
  const header = tag("GrpHdr", tag("MsgId", id), tag("CreDtTm", `${day}T12:00:00Z`));
  return document(
    "pain.002.001.10",
    tag("CstmrPmtStsRpt", header, group, !isRejected && file.batches.map(batchStatus)),
  );
}

const CONTAINERS = {
  "052": ["BkToCstmrAcctRpt", "Rpt"],
  "053": ["BkToCstmrStmt", "Stmt"],
  "054": ["BkToCstmrDbtCdtNtfctn", "Ntfctn"],
};

/** Writes a camt.052, .053 or .054. With `isReworded`, it prints the same entries with other text. */
export function writeCamt({ type, version = "08", id, number, account, day, opening, entries, isReworded }) {
  const balance = (code, cents) =>
    tag("Bal", tag("Tp/CdOrPrtry/Cd", code), amount(cents), direction(cents), tag("Dt/Dt", day));
  const [message, container] = CONTAINERS[type];
  const created = tag("CreDtTm", `${day}T${type === "053" ? "20" : "11"}:00:00Z`);
  const body = tag(
    container,
    tag("Id", id),
    tag("ElctrncSeqNb", number),
    created,
    tag("Acct", tag("Id/IBAN", account), tag("Ccy", "EUR")),
    type === "053" && [balance("OPBD", opening), balance("CLBD", opening + sumOf(entries))],
    entries.map((entry) => writeEntry(entry, { day, isOld: version === "02", isReworded, type })),
  );
  return document(`camt.${type}.001.${version}`, tag(message, tag("GrpHdr", tag("MsgId", id), created), body));
}

function writeEntry(entry, style) {
  const [domain, family, subFamily] = entry.code.split("/");
  const { batch, notificationId } = entry;
  // A statement leaves out the details that a camt.054 has.
  const details = notificationId && style.type !== "054" ? [] : (entry.details ?? []);
  return tag(
    "Ntry",
    amount(entry.cents),
    direction(entry.cents),
    entry.isReversal && tag("RvslInd", "true"),
    tag(style.isOld ? "Sts" : "Sts/Cd", entry.isPending ? "PDNG" : "BOOK"),
    tag("BookgDt/Dt", style.day),
    tag("ValDt/Dt", style.day),
    tag("AcctSvcrRef", entry.reference),
    tag("BkTxCd/Domn", tag("Cd", domain), tag("Fmly", tag("Cd", family), tag("SubFmlyCd", subFamily))),
    notificationId &&
      style.type !== "054" &&
      tag("AddtlInfInd", tag("MsgNmId", "camt.054.001.08"), tag("MsgId", notificationId)),
    tag(
      "NtryDtls",
      batch && tag("Btch", tag("MsgId", batch.fileId), tag("PmtInfId", batch.id), tag("NbOfTxs", batch.count)),
      details.map((detail) => writeDetail(detail, Math.sign(entry.cents), style)),
    ),
    tag("AddtlNtryInf", entry.text),
  );
}

function writeDetail(detail, sign, { isOld, isReworded }) {
  const reworded = (text) => (isReworded ? text?.toUpperCase() : text);
  const party = (role, { name, iban } = {}) => [
    tag(isOld ? `${role}/Nm` : `${role}/Pty/Nm`, reworded(name)),
    tag(`${role}Acct/Id/IBAN`, iban),
  ];
  return tag(
    "TxDtls",
    tag(
      "Refs",
      !isReworded && tag("InstrId", detail.instructionId),
      tag("EndToEndId", detail.e2eId ?? "NOTPROVIDED"),
      tag("MndtId", detail.mandate),
    ),
    isOld ? tag("AmtDtls/TxAmt", amount(detail.cents)) : [amount(detail.cents), direction(sign)],
    tag("RltdPties", party("Dbtr", detail.debtor), party("Cdtr", detail.creditor)),
    tag("RmtInf/Ustrd", isReworded && detail.purpose ? `SVWZ+${reworded(detail.purpose)}` : detail.purpose),
    tag("RtrInf/Rsn/Cd", detail.returnReason),
  );
}
