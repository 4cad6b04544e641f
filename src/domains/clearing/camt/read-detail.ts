import { parseIban } from "../../../core/sepa/iban.ts";
import { find, findAll, type XmlElement } from "./read-xml.ts";
import { accountAt, isInEuros, referenceAt, signOf, textAt, toLine } from "./values.ts";

/** Classifies a payment by its bank transaction code. It is `undefined` if the code is missing or unknown. */
export type Coding = "return" | "direct debit" | "other" | undefined;

/** Holds the fields of one `TxDtls` that the import uses. */
export interface Detail {
  readonly amount: XmlElement | undefined;
  readonly sign: 1 | -1 | undefined;
  readonly coding: Coding;
  readonly debtorName: string | null;
  readonly debtorIban: string | null;
  readonly creditorName: string | null;
  readonly creditorIban: string | null;
  readonly purpose: string | null;
  readonly bankReference: string | null;
  readonly transactionId: string | null;
  readonly instructionId: string | null;
  readonly batchId: string | null;
  readonly e2eId: string | null;
  readonly mandateNumber: string | null;
  readonly returnReason: string | null;
}

export const MAX_PURPOSE_LENGTH = 1_000;

const AMOUNT_PATHS = ["Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt"];
// These are ISO's sub-families for returned, unpaid, reversed and canceled payments.
const RETURN_CODES = /^(RRTN|ARET|UPDD|PRDD|RPCR|RCDD)$/;
// German banks write SWIFT's type and their business code (GVC), as in `NDDT+105`.
const GERMAN_CODE = /^[NSF](?<type>[A-Z]{3})\+(?<business>\d{3})/;

/** Reads one `TxDtls`. Pass `undefined` for an entry that has no `TxDtls`. */
export function readDetail(detail: XmlElement | undefined): Detail {
  const amounts = AMOUNT_PATHS.flatMap((path) => find(detail, path) ?? []);
  const parties = find(detail, "RltdPties");
  const refs = find(detail, "Refs");
  const returned = find(detail, "RtrInf");
  return {
    amount: amounts.find(isInEuros) ?? amounts[0],
    sign: signOf(detail),
    coding: returned?.children.length ? "return" : codingOf(detail),
    debtorName: nameOf(find(parties, "Dbtr")),
    debtorIban: parseIban(accountAt(parties, "DbtrAcct") ?? "") ?? null,
    creditorName: nameOf(find(parties, "Cdtr")),
    creditorIban: parseIban(accountAt(parties, "CdtrAcct") ?? "") ?? null,
    purpose: purposeOf(detail),
    bankReference: referenceAt(refs, "AcctSvcrRef"),
    transactionId: referenceAt(refs, "TxId") ?? referenceAt(refs, "UETR"),
    instructionId: referenceAt(refs, "InstrId"),
    batchId: batchIdOf(refs),
    // Only `NOTPROVIDED` means that these two are missing, because a customer may choose `0` or `NA` as a reference.
    e2eId: textAt(refs, "EndToEndId", 35)?.replace(/^NOTPROVIDED$/i, "") || null,
    mandateNumber: textAt(refs, "MndtId", 35)?.replace(/^NOTPROVIDED$/i, "") || null,
    returnReason:
      textAt(returned, "Rsn/Cd", 35) ?? textAt(returned, "Rsn/Prtry", 35) ?? textAt(returned, "AddtlInf", 105),
  };
}

export function batchIdOf(references: XmlElement | undefined): string | null {
  return (referenceAt(references, "PmtInfId") ?? referenceAt(references, "MsgId"))?.toLowerCase() ?? null;
}

export function codingOf(parent: XmlElement | undefined): Coding {
  const family = textAt(parent, "BkTxCd/Domn/Fmly/Cd");
  const german = GERMAN_CODE.exec(textAt(parent, "BkTxCd/Prtry/Cd") ?? "")?.groups;
  if (RETURN_CODES.test(textAt(parent, "BkTxCd/Domn/Fmly/SubFmlyCd") ?? "") || german?.type === "RTI") return "return";
  if (family === "RDDT" || family === "IDDT" || german?.type === "DDT") return "direct debit";
  return family || german ? "other" : undefined;
}

/** Reads a party's name. From version 07 on, the name is inside `Pty`. */
function nameOf(party: XmlElement | undefined): string | null {
  return textAt(party, "Nm") ?? textAt(party, "Pty/Nm");
}

function purposeOf(detail: XmlElement | undefined): string | null {
  const parts = [...findAll(detail, "RmtInf/Ustrd"), ...findAll(detail, "RmtInf/Strd/CdtrRefInf/Ref")];
  const remittance = toLine(parts.map((part) => part.text).join(" "), MAX_PURPOSE_LENGTH);
  return remittance ?? textAt(detail, "AddtlTxInf", MAX_PURPOSE_LENGTH);
}
