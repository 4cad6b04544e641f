import { times } from "../../support/api.ts";
import { PAYEE } from "../../support/customer.ts";

const DAY = "2026-01-15";
// The most entries that an import takes, with about as much text as it takes.
const ENTRIES = 10_000;
const PURPOSE_LENGTH = 120;

/** A camt.053.001.08 file of one-euro credits, indented until it fills the size. */
export function sampleStatement(iban: string, maxBytes: number) {
  const indent = " ".repeat((maxBytes - statement(iban, "").length) / ENTRIES);
  return { xml: statement(iban, indent), entries: ENTRIES, totalCents: ENTRIES * 100 };
}

function statement(iban: string, indent: string): string {
  const balance = (code: string, euros: number) =>
    `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp><Amt Ccy="EUR">${euros}.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>${DAY}</Dt></Dt></Bal>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt>
<GrpHdr><MsgId>SAMPLE</MsgId><CreDtTm>${DAY}T18:00:00Z</CreDtTm></GrpHdr>
<Stmt><Id>SAMPLE</Id><Acct><Id><IBAN>${iban}</IBAN></Id></Acct>
${balance("OPBD", 0)}${balance("CLBD", ENTRIES)}
${times(ENTRIES, (index) => indent + entry(iban, index)).join("")}</Stmt></BkToCstmrStmt></Document>`;
}

function entry(iban: string, index: number): string {
  const number = String(index).padStart(6, "0");
  return `<Ntry>
<Amt Ccy="EUR">1.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts>
<BookgDt><Dt>${DAY}</Dt></BookgDt><ValDt><Dt>${DAY}</Dt></ValDt><AcctSvcrRef>SAMPLE-${number}</AcctSvcrRef>
<BkTxCd><Domn><Cd>PMNT</Cd><Fmly><Cd>RCDT</Cd><SubFmlyCd>ESCT</SubFmlyCd></Fmly></Domn></BkTxCd>
<NtryDtls><TxDtls><Refs><EndToEndId>E2E-${number}</EndToEndId></Refs><RltdPties>
<Dbtr><Pty><Nm>${PAYEE.recipient}</Nm></Pty></Dbtr><DbtrAcct><Id><IBAN>${PAYEE.iban}</IBAN></Id></DbtrAcct>
<CdtrAcct><Id><IBAN>${iban}</IBAN></Id></CdtrAcct>
</RltdPties><RmtInf><Ustrd>${number.padEnd(PURPOSE_LENGTH, " Rechnung")}</Ustrd></RmtInf></TxDtls></NtryDtls>
</Ntry>
`;
}
