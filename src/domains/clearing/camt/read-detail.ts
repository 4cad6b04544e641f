import { parseIban } from "../../../core/sepa/iban.ts";
import { type Coding, codingOf } from "./read-coding.ts";
import { find, findAll, type XmlElement } from "./read-xml.ts";
import { accountAt, isInEuros, parseCents, referenceAt, signOf, textAt, toLine } from "./values.ts";

export interface Party {
  readonly name: string | null;
  readonly iban: string | null;
  /** The party pays or collects on behalf of this one. */
  readonly ultimateParty: string | null;
}

/** Holds the fields of one `TxDtls` that the import uses. */
export interface Detail {
  readonly amount: XmlElement | undefined;
  /** These are all of its amounts in euros, such as the one that was instructed before charges. */
  readonly statedCents: readonly number[];
  readonly sign: 1 | -1 | undefined;
  readonly coding: Coding;
  readonly debtor: Party;
  readonly creditor: Party;
  readonly creditorId: string | null;
  readonly purpose: string | null;
  /** The fingerprint is made from this form of the purpose, which lacks invoice numbers. */
  readonly plainPurpose: string | null;
  readonly structuredReference: string | null;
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
const STRUCTURED_PATHS = ["RfrdDocInf/Nb", "CdtrRefInf/Ref", "AddtlRmtInf"];
const FULL_LINE = /^.{140}$/su;
const CREDITOR_ID = /^[A-Z]{2}\d{2}[A-Z0-9]{4,31}$/;

/** Reads one `TxDtls`. Pass `undefined` for an entry that has no `TxDtls`. */
export function readDetail(detail: XmlElement | undefined): Detail {
  const amounts = AMOUNT_PATHS.flatMap((path) => find(detail, path) ?? []);
  const parties = find(detail, "RltdPties");
  const refs = find(detail, "Refs");
  const returned = find(detail, "RtrInf");
  const textsAt = (path: string): string[] => findAll(detail, `RmtInf/${path}`).map(({ text }) => text);
  const purposeOf = (parts: readonly string[]): string | null =>
    toLine(parts.join(" "), MAX_PURPOSE_LENGTH) ?? textAt(detail, "AddtlTxInf", MAX_PURPOSE_LENGTH);
  const [lines, references] = [textsAt("Ustrd"), textsAt("Strd/CdtrRefInf/Ref")];

  return {
    amount: amounts.find(isInEuros) ?? amounts[0],
    statedCents: amounts
      .filter(isInEuros)
      .map(({ text }) => parseCents(text.trim()))
      .filter((cents) => typeof cents === "number"),
    sign: signOf(detail),
    coding: returned?.children.length ? "return" : codingOf(detail),
    debtor: partyOf(parties, "Dbtr"),
    creditor: partyOf(parties, "Cdtr"),
    creditorId: creditorIdOf(parties),
    purpose: purposeOf([joinLines(lines), ...structuredTextsOf(detail)]),
    plainPurpose: purposeOf([...lines, ...references]),
    structuredReference: toLine(references[0] ?? textsAt("Strd/RfrdDocInf/Nb")[0] ?? "", 35),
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

function partyOf(parties: XmlElement | undefined, role: "Dbtr" | "Cdtr"): Party {
  return {
    name: textAt(partyAt(parties, role), "Nm"),
    iban: parseIban(accountAt(parties, `${role}Acct`) ?? "") ?? null,
    ultimateParty: textAt(partyAt(parties, `Ultmt${role}`), "Nm"),
  };
}

/** Finds a party. From version 07 on, its fields are inside `Pty`. */
function partyAt(parties: XmlElement | undefined, role: string): XmlElement | undefined {
  return find(parties, `${role}/Pty`) ?? find(parties, role);
}

function creditorIdOf(parties: XmlElement | undefined): string | null {
  const ids = ["PrvtId", "OrgId"].flatMap((type) => findAll(partyAt(parties, "Cdtr"), `Id/${type}/Othr/Id`));
  return ids.map(({ text }) => text.replace(/\s/g, "").toUpperCase()).find((id) => CREDITOR_ID.test(id)) ?? null;
}

/** Joins the lines of a purpose. A full line was cut wherever it ended, so the next one follows without a space. */
function joinLines(lines: readonly string[]): string {
  // A line break at either end is the file's layout, and so are the spaces next to it.
  const bare = lines.map((line) =>
    line
      .replace(/^[ \t]*[\r\n]\s*/, "")
      .replace(/[\r\n][ \t]*$/, "")
      .replace(/\r$/, ""),
  );
  return bare.map((line) => (FULL_LINE.test(line) ? line : `${line} `)).join("");
}

function structuredTextsOf(detail: XmlElement | undefined): string[] {
  return findAll(detail, "RmtInf/Strd").flatMap((block) =>
    STRUCTURED_PATHS.flatMap((path) => findAll(block, path).map(({ text }) => text)),
  );
}
