import { formatEuros } from "../../../platform/money.ts";
import { Problem } from "../../../platform/problem.ts";
import { addsUp } from "../camt/read-header.ts";
import type { ReportedBankStatement } from "../camt/read-statements.ts";
import { describeStatement } from "./gaps.ts";
import type { Known } from "./load-known.ts";

export interface Screened {
  /** These statements are sorted oldest first. */
  readonly statements: ReportedBankStatement[];
  /** Each text names a statement or an entry that is left out, and says why. */
  readonly leftOut: string[];
  readonly warnings: string[];
}

/** Picks the statements to book. It throws if one contradicts its balances, once a clearing account is registered. */
export function screenStatements(all: readonly ReportedBankStatement[], known: Known, override: boolean): Screened {
  const screened: Screened = { statements: [], leftOut: [], warnings: [] };
  for (const statement of all) {
    const subject = `The ${describeStatement(statement.header)}`;
    const reason = reasonToLeaveOut(statement, known);
    if (reason) {
      screened.leftOut.push(`${subject} is left out: ${reason}.`);
      continue;
    }

    const fault = faultInBalances(statement);
    // The balances include any entry in another currency, so such a statement cannot be blamed for not adding up.
    if (fault && known.clearingIbans.size > 0 && !override && statement.foreignEntries.length === 0) {
      const advice = "Nothing was booked: get a corrected file from the bank, or import it with ?override=true.";
      throw new Problem("statement/unbalanced", `${subject} ${fault}. ${advice}`);
    }
    if (fault) screened.warnings.push(`${subject} ${fault}.`);
    screened.leftOut.push(...statement.foreignEntries);
    screened.statements.push(statement);
  }
  screened.statements.sort(
    ({ header: one }, { header: other }) =>
      one.lastDay.localeCompare(other.lastDay) ||
      other.kind.localeCompare(one.kind) ||
      (one.number ?? 0) - (other.number ?? 0) ||
      Number(one.page) - Number(other.page),
  );
  return screened;
}

function reasonToLeaveOut(statement: ReportedBankStatement, { clearingIbans, customers }: Known): string | undefined {
  const { header, foreignCurrency } = statement;
  if (foreignCurrency) return `it is in ${foreignCurrency}, and accounts are kept in EUR`;
  if (isOwnExport(statement)) return "it is an account statement that Kontor wrote, so its entries are booked already";
  const isOurs = clearingIbans.has(header.account) || customers.has(header.account);
  return clearingIbans.size === 0 || isOurs
    ? undefined
    : "its account is neither a registered clearing account nor a customer's";
}

/** Recognizes a customer's account statement by the form of its `Id` and of its entries' references. */
function isOwnExport({ header, entries }: ReportedBankStatement): boolean {
  const hasOurId =
    /^\w{10}-\d{4}-\d\d-\d\d-\d\d$/.test(header.name) && header.account.endsWith(header.name.slice(0, 10));
  return hasOurId && entries.every(({ entryReference }) => /^[0-9a-f]{32}$/.test(entryReference ?? ""));
}

/** Checks only a camt.053, because a report may give the day's balances with only the latest entries. */
export function faultInBalances({ header, hasUnreadableBalance }: ReportedBankStatement): string | undefined {
  if (header.kind !== "STATEMENT") return undefined;
  if (hasUnreadableBalance) return "has a balance that is not a number such as 1234.56";
  if (addsUp(header)) return undefined;
  const moved = (header.closingCents ?? 0) - (header.openingCents ?? 0);
  return `does not add up: its balances move by ${formatEuros(moved)}, and its entries come to ${formatEuros(header.entriesCents)}`;
}
