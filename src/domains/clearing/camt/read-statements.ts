import type { BankStatementKind } from "../../../generated/admin.ts";
import { limits } from "../../../platform/limits.ts";
import { tooLarge, unreadable } from "./problems.ts";
import { type Detail, readDetail } from "./read-detail.ts";
import { type ReportedEntry, readEntry } from "./read-entry.ts";
import { accountOf, foreignAccountCurrencyOf, type Header, hasUnreadableBalance, readHeader } from "./read-header.ts";
import { readXml, type XmlElement } from "./read-xml.ts";
import { createDateReader, referenceAt, toLine } from "./values.ts";

export interface ReportedBankStatement {
  readonly header: Header;
  readonly entries: readonly ReportedEntry[];
  /** This counts the entries that are not booked yet or whose amount is zero. */
  readonly skipped: number;
  /** This is set if the account is not kept in euros. Its entries are then not read. */
  readonly foreignCurrency: string | null;
  /** Each text names an entry that is left out, because it is in another currency. */
  readonly foreignEntries: readonly string[];
  readonly hasUnreadableBalance: boolean;
}

/** Counts what has been read of one upload, which may be several files. */
export interface UploadSize {
  statements: number;
  entries: number;
  characters: number;
}

const MESSAGES: Readonly<Record<string, { readonly statement: string; readonly kind: BankStatementKind }>> = {
  BkToCstmrStmt: { statement: "Stmt", kind: "STATEMENT" },
  BkToCstmrAcctRpt: { statement: "Rpt", kind: "REPORT" },
  BkToCstmrDbtCdtNtfctn: { statement: "Ntfctn", kind: "NOTIFICATION" },
};
const MESSAGE_TYPES = new Map(Object.entries(MESSAGES));

export const emptySize = (): UploadSize => ({ statements: 0, entries: 0, characters: 0 });

/** Reads a camt.052, camt.053 or camt.054 file, or throws a Problem that says what is wrong with it and where. */
export function readBankStatements(
  bytes: Uint8Array,
  size: UploadSize = emptySize(),
): { statements: ReportedBankStatement[] } {
  const statements: ReportedBankStatement[] = [];
  const readDate = createDateReader();
  const emptyStatement = () => ({
    entries: [] as ReportedEntry[],
    foreignEntries: [] as string[],
    count: 0,
    skipped: 0,
  });
  let current = emptyStatement();
  let details: Detail[] = [];

  const placeOf = (statement: XmlElement): string => `${statement.name}[${statements.length + 1}]`;

  function endEntry(entry: XmlElement, statement: XmlElement, message: XmlElement, kind: BankStatementKind): void {
    current.count += 1;
    const account = accountOf(statement, placeOf(statement));
    const place = `${placeOf(statement)}/Ntry[${current.count}]`;
    const notificationId = kind === "NOTIFICATION" ? referenceAt(message, "GrpHdr/MsgId") : null;
    const found = foreignAccountCurrencyOf(statement)
      ? []
      : readEntry(entry, details, { account, place, notificationId, readDate });
    details = [];

    if (typeof found === "string") {
      current.foreignEntries.push(found);
      size.entries += 1;
      return;
    }
    current.entries.push(...found);
    if (found.length === 0) current.skipped += 1;
    size.entries += found.length;
    for (const payment of found) size.characters += textLengthOf(payment);
  }

  function endStatement(statement: XmlElement, message: XmlElement, kind: BankStatementKind): void {
    const { entries, foreignEntries, skipped } = current;
    statements.push({
      header: readHeader(statement, entries, { kind, message, place: placeOf(statement) }),
      entries,
      skipped,
      foreignCurrency: foreignAccountCurrencyOf(statement),
      foreignEntries,
      hasUnreadableBalance: hasUnreadableBalance(statement),
    });
    current = emptyStatement();
    size.statements += 1;
  }

  readXml(bytes, {
    onRoot: requireCamt,
    consume(element, ancestors) {
      const { name } = element;
      const [, message, statement = element] = ancestors;
      const type = MESSAGE_TYPES.get(message?.name ?? "");
      const depth = message && statement.name === type?.statement ? ancestors.length : 0;

      if (depth === 5 && name === "TxDtls" && ancestors[3]?.name === "Ntry") details.push(readDetail(element));
      else if (message && type && depth === 3 && name === "Ntry") endEntry(element, statement, message, type.kind);
      else if (message && type && depth === 2) endStatement(element, message, type.kind);
      else if (name === "Ntry") throw unreadable("has an entry (Ntry) outside BkToCstmrStmt/Stmt, or its equivalent");
      // Some banks give each detail its own `NtryDtls`. Dropping the emptied ones keeps the tree small.
      else return name === "NtryDtls" && element.children.length === 0;
      checkSize(size, details.length);
      return true;
    },
  });

  if (statements.length === 0) throw unreadable("holds no statement (Stmt), report (Rpt) or notification (Ntfctn)");
  return { statements };
}

export function checkSize({ statements, entries, characters }: UploadSize, openDetails: number = 0): void {
  const { importStatements, importEntries, importCharacters } = limits;
  if (statements > importStatements) throw tooLarge(`${importStatements} statements`);
  if (entries + openDetails > importEntries) throw tooLarge(`${importEntries} entries`);
  if (characters > importCharacters) throw tooLarge(`${importCharacters} characters of text in its entries`);
}

function requireCamt(root: string, namespace: string | undefined): void {
  if (root === "Document" && (!namespace || /camt\.05[234]\.001\.(?!0[01])\d\d\b/.test(namespace))) return;
  const found = root === "Document" ? toLine(namespace ?? "", 80) : `<${root.slice(0, 40)}>`;
  throw unreadable(`is not a camt.052, camt.053 or camt.054 of version 02 or later, nor a pain.002, but ${found}`);
}

function textLengthOf(entry: ReportedEntry): number {
  const { name, ultimateParty, purpose, bankReference, e2eId, mandateNumber, returnReason } = entry;
  return [name, ultimateParty, purpose, bankReference, e2eId, mandateNumber, returnReason].join("").length;
}
