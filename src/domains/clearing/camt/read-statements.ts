import { limits } from "../../../platform/limits.ts";
import { parseDateTime } from "../../../platform/time.ts";
import type { Header as BankStatement } from "../tables.ts";
import { badEntry, tooLarge, unreadable } from "./problems.ts";
import { type Detail, readDetail } from "./read-detail.ts";
import { type ReportedEntry, readEntry } from "./read-entry.ts";
import { find, findAll, readXml, type XmlElement } from "./read-xml.ts";
import { accountAt, createDateReader, parseCents, signOf, textAt, toLine } from "./values.ts";

export interface ReportedBankStatement {
  readonly header: BankStatement;
  readonly entries: readonly ReportedEntry[];
}

export interface BankStatementFile {
  /** This list omits the bank statements that have no booked entry. */
  readonly statements: readonly ReportedBankStatement[];
  /** This counts the entries that are not booked yet or whose amount is zero. */
  readonly skipped: number;
}

const STATEMENT = ["Document", "BkToCstmrStmt", "Stmt"];
const ENTRY = [...STATEMENT, "Ntry"];
const DETAIL = [...ENTRY, "NtryDtls", "TxDtls"];

/** Reads a camt.053 file, or throws a Problem that says what is wrong with it and where. */
export function readBankStatements(bytes: Uint8Array): BankStatementFile {
  const statements: ReportedBankStatement[] = [];
  const readDate = createDateReader();
  const count = { statements: 0, entriesInStatement: 0, skipped: 0, payments: 0, characters: 0 };
  let entries: ReportedEntry[] = [];
  let details: Detail[] = [];

  const statementPlace = (): string => `Stmt[${count.statements + 1}]`;
  const checkSize = (): void => {
    const { importEntries, importCharacters } = limits;
    if (count.payments + details.length > importEntries) throw tooLarge(`${importEntries} entries`);
    if (count.characters > importCharacters) throw tooLarge(`${importCharacters} characters of text in its entries`);
  };

  function endEntry(entry: XmlElement, statement: XmlElement | undefined): void {
    count.entriesInStatement += 1;
    const place = `${statementPlace()}/Ntry[${count.entriesInStatement}]`;
    const found = readEntry(entry, details, { account: accountOf(statement, statementPlace()), place, readDate });
    entries.push(...found);
    details = [];
    count.payments += found.length;
    if (found.length === 0) count.skipped += 1;
    for (const payment of found) count.characters += textLengthOf(payment);
  }

  function endStatement(statement: XmlElement, message: XmlElement | undefined): void {
    accountOf(statement, statementPlace());
    if (entries.length > 0) statements.push({ header: headerOf(statement, message), entries });
    entries = [];
    count.statements += 1;
    count.entriesInStatement = 0;
  }

  readXml(bytes, {
    onRoot: requireCamt053,
    consume(element, ancestors) {
      if (isAt(DETAIL, element, ancestors)) details.push(readDetail(element));
      else if (isAt(ENTRY, element, ancestors)) endEntry(element, ancestors.at(-1));
      else if (isAt(STATEMENT, element, ancestors)) endStatement(element, ancestors.at(-1));
      else if (element.name === "Ntry") throw unreadable("has an entry (Ntry) outside BkToCstmrStmt/Stmt");
      // Some banks give each detail its own `NtryDtls`. Dropping the emptied ones keeps the tree small.
      else return element.name === "NtryDtls" && element.children.length === 0;
      checkSize();
      return true;
    },
  });

  if (count.statements === 0) throw unreadable("holds no statement (BkToCstmrStmt/Stmt)");
  return { statements, skipped: count.skipped };
}

function isAt(path: readonly string[], element: XmlElement, ancestors: readonly XmlElement[]): boolean {
  if (element.name !== path.at(-1) || ancestors.length !== path.length - 1) return false;
  return ancestors.every((ancestor, depth) => ancestor.name === path[depth]);
}

function requireCamt053(root: string, namespace: string | undefined): void {
  if (root === "Document" && (!namespace || /camt\.053\.001\.0[2-8]\b/.test(namespace))) return;
  const found = root === "Document" ? toLine(namespace ?? "", 80) : `<${root.slice(0, 40)}>`;
  throw unreadable(`is not a camt.053 statement of version 02 to 08, but ${found}`);
}

function accountOf(statement: XmlElement | undefined, place: string): string {
  const account = accountAt(statement, "Acct");
  if (!account) throw badEntry(place, "names no account (Acct/Id) ahead of its entries");
  return account;
}

function textLengthOf({ name, purpose, bankReference, e2eId, mandateNumber, returnReason }: ReportedEntry): number {
  return [name, purpose, bankReference, e2eId, mandateNumber, returnReason].join("").length;
}

function headerOf(statement: XmlElement, message: XmlElement | undefined): BankStatement {
  const momentAt = (path: string): Date | null => parseDateTime(textAt(statement, path) ?? "") ?? null;
  return {
    id: crypto.randomUUID(),
    name: textAt(statement, "Id", 70) ?? "",
    page: textAt(statement, "StmtPgntn/PgNb", 5) ?? textAt(message, "GrpHdr/MsgPgntn/PgNb", 5),
    periodStart: momentAt("FrToDt/FrDtTm"),
    periodEnd: momentAt("FrToDt/ToDtTm"),
    openingCents: balanceOf(statement, /^(OPBD|PRCD)$/),
    closingCents: balanceOf(statement, /^CLBD$/),
  };
}

/** Reads a balance, or returns null. An unreadable balance is no error, because only deduplication uses balances. */
function balanceOf(statement: XmlElement, type: RegExp): number | null {
  const balance = findAll(statement, "Bal").find((each) => type.test(textAt(each, "Tp/CdOrPrtry/Cd") ?? ""));
  const cents = parseCents(find(balance, "Amt")?.text.trim() ?? "");
  return typeof cents === "number" ? (signOf(balance) ?? 1) * cents : null;
}
