import { formatEuros, type Run } from "./run.ts";

interface Account {
  readonly account: string | null;
  readonly lastStatementDay: string | null;
  readonly bankBalance: number | null;
  readonly ledgerBalance: number;
  readonly differences: readonly { kind: string; amount: number }[];
  readonly unexplained: number | null;
}

interface Reconciliation {
  readonly reconciled: boolean;
  readonly problems: readonly string[];
  readonly tasks: readonly string[];
  readonly warnings: readonly string[];
  readonly accounts: readonly Account[];
}

const QUERY = `{
  reconciliation(days: 0) {
    reconciled problems tasks warnings
    accounts { account lastStatementDay bankBalance ledgerBalance differences { kind amount } unexplained }
  }
}`;

/** Returns the reconciliation as lines to print, and adds what it needs a person for to the run's tasks. */
export async function reconcile(run: Run): Promise<string[]> {
  const { reconciliation } = await run.operator.graphql<{ reconciliation: Reconciliation }>(QUERY);
  const { reconciled, problems, tasks, warnings, accounts } = reconciliation;
  run.tasks.push(...problems, ...tasks);
  return [
    ...accounts.flatMap(describeAccount),
    ...warnings.map((warning) => `Warning: ${warning}`),
    reconciled ? "Reconciled." : "Not reconciled.",
  ];
}

function describeAccount({ account, lastStatementDay, differences, ...balances }: Account): string[] {
  const row = (label: string, cents: number | null): string =>
    `  ${label.padEnd(20)}${(cents === null ? "unknown" : formatEuros(cents)).padStart(18)}`;
  return [
    `${account ?? "Without an account"}, ${lastStatementDay ? `statement of ${lastStatementDay}` : "no statement yet"}`,
    row("bank", balances.bankBalance),
    row("ledger", balances.ledgerBalance),
    ...differences.map(({ kind, amount }) => row(kind.toLowerCase().replaceAll("_", " "), amount)),
    row("unexplained", balances.unexplained),
  ];
}
