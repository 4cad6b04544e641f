import { germanIban } from "../../../src/core/sepa/iban.ts";
import { formatCents } from "../../../src/platform/money.ts";

export const STRANGER = "DE02120300000000202051";
export const anyIban = () => germanIban("99991111");

/** An element, or nothing if it has no content. Text goes in as it is. */
export function tag(path, ...content) {
  const inner = content.flat().join("");
  return inner && path.split("/").reduceRight((xml, name) => `<${name}>${xml}</${name}>`, inner);
}

const amountOf = (amount) =>
  `<Amt Ccy="EUR">${formatCents(Math.abs(amount))}</Amt><CdtDbtInd>${amount < 0 ? "DBIT" : "CRDT"}</CdtDbtInd>`;

export function detail(d) {
  return `<TxDtls>${[
    tag(
      "Refs",
      tag("AcctSvcrRef", d.detailReference),
      tag("InstrId", d.instructionId),
      tag("EndToEndId", d.e2eId),
      tag("MndtId", d.mandate),
    ),
    d.amount === undefined ? "" : amountOf(d.amount),
    tag("AmtDtls/InstdAmt", d.instructed && `<Amt Ccy="EUR">${formatCents(d.instructed)}</Amt>`),
    tag(
      "RltdPties",
      tag("Dbtr/Pty/Nm", d.debtor),
      tag("DbtrAcct/Id/IBAN", d.from),
      tag("Cdtr/Pty/Nm", d.creditor),
      tag("CdtrAcct/Id/IBAN", d.to),
    ),
    tag("RmtInf/Ustrd", d.purpose),
    tag("RtrInf/Rsn/Cd", d.returned),
  ].join("")}</TxDtls>`;
}

/** An entry of version 08. Without `details`, its other properties make its one detail. `code` is like `ICDT/ESCT`. */
export function entry(e) {
  const [family, subFamily] = e.code?.split("/") ?? [];
  const code = family && tag("Domn", tag("Cd", "PMNT"), tag("Fmly", tag("Cd", family), tag("SubFmlyCd", subFamily)));
  return tag(
    "Ntry",
    amountOf(e.amount),
    tag("Sts/Cd", e.status ?? "BOOK"),
    tag("BookgDt/Dt", e.day ?? "2026-03-02"),
    tag("AcctSvcrRef", e.reference),
    tag("BkTxCd", code),
    tag("AddtlInfInd", e.detailsIn && [tag("MsgNmId", "camt.054.001.08"), tag("MsgId", e.detailsIn)]),
    tag("NtryDtls", tag("Btch", tag("PmtInfId", e.batchId), tag("NbOfTxs", e.count)), (e.details ?? [e]).map(detail)),
  );
}

export function statement(
  account,
  entries,
  { id = "1", number = undefined, page = undefined, balances = [], period = [] } = {},
) {
  const balance = (cents, index) => tag("Bal", tag("Tp/CdOrPrtry/Cd", ["OPBD", "CLBD"][index]), amountOf(cents));
  return tag(
    "Stmt",
    tag("Id", id),
    tag("ElctrncSeqNb", number),
    tag("StmtPgntn/PgNb", page),
    tag("FrToDt", tag("FrDtTm", period[0]), tag("ToDtTm", period[1])),
    tag("Acct/Id/IBAN", account),
    balances.map(balance),
    entries.map(entry),
  );
}

export const file = (...statements) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt>${statements.join("")}</BkToCstmrStmt></Document>\n`;

export const camt = (account, entries, options = {}) => file(statement(account, entries, options));

/** Turns a camt.053 into an intraday report. */
export const asReport = (xml) =>
  xml.replace("camt.053", "camt.052").replaceAll("BkToCstmrStmt", "BkToCstmrAcctRpt").replaceAll("Stmt>", "Rpt>");

/** Turns a camt.053 into a notification. */
export const asNotification = (xml, messageId = "") =>
  xml
    .replace("camt.053", "camt.054")
    .replace("<BkToCstmrStmt>", `$&${tag("GrpHdr/MsgId", messageId)}`)
    .replaceAll("BkToCstmrStmt", "BkToCstmrDbtCdtNtfctn")
    .replaceAll("Stmt>", "Ntfctn>");
