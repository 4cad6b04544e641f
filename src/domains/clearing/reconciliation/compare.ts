import type { AccountReconciliation, Difference, DifferenceKind, ReconciledDay } from "../../../generated/admin.ts";

/** A sum adds up an account's lines of one kind. lines.sql lists the kinds. */
export interface Sum {
  readonly account: string;
  readonly kind: string;
  readonly cents: number;
}

export interface DaySum extends Sum {
  /** This is null for the sum of all days after those that were asked for. */
  readonly day: string | null;
}

export interface AccountBalances {
  readonly account: string;
  readonly isRegistered: boolean;
  /** These three are null until a statement of the account gives a balance. */
  readonly lastDay: string | null;
  readonly openingCents: number | null;
  readonly closingCents: number | null;
  /** The bank has reported this much for the days after its last balance. */
  readonly laterCents: number;
}

type Amounts = Map<string, number>;

const DIFFERENCE_KINDS: readonly DifferenceKind[] = [
  "OPENING_BALANCE",
  "UNMATCHED",
  "POSSIBLE_DUPLICATE",
  "RETURN_DUE",
  "DISMISSED",
  "BOOKED_BY_HAND",
  "IN_TRANSIT",
  "ON_OTHER_ACCOUNT",
  "CARD_NETWORK",
  "OWN_MONEY",
];

/** Compares an account with the bank, as of now and at the end of each day. It works back from the totals. */
export function compareAccount(
  { account, lastDay, openingCents, closingCents, laterCents }: AccountBalances,
  totals: readonly Sum[],
  daySums: readonly DaySum[],
): AccountReconciliation {
  const amounts: Amounts = new Map([["OPENING_BALANCE", openingCents ?? 0]]);
  add(amounts, totals, 1);
  const now = compare(add(new Map(amounts), [{ account, kind: "IN_TRANSIT", cents: laterCents }], -1), closingCents);

  const byDay = Map.groupBy(daySums, ({ day }) => day);
  add(amounts, byDay.get(null) ?? [], -1);
  const days: ReconciledDay[] = [];
  for (const day of [...byDay.keys()]
    .filter((each) => each !== null)
    .sort()
    .reverse()) {
    const sums = byDay.get(day) ?? [];
    days.push({ day, ...compare(amounts, sums.find(({ kind }) => kind === "CLOSING")?.cents ?? null) });
    add(amounts, sums, -1);
  }
  return { account: account || null, lastStatementDay: lastDay, ...now, days };
}

function add(amounts: Amounts, sums: readonly Sum[], sign: 1 | -1): Amounts {
  for (const { kind, cents } of sums) {
    // A direct debit that has come back was still due on the days in between.
    const key = kind === "RETURN" ? "RETURN_DUE" : kind;
    amounts.set(key, (amounts.get(key) ?? 0) + sign * cents);
  }
  return amounts;
}

function compare(amounts: Amounts, bankBalance: number | null): Omit<ReconciledDay, "day"> {
  const ledgerBalance = amounts.get("LEDGER") ?? 0;
  const all: Difference[] = DIFFERENCE_KINDS.map((kind) => ({ kind, amount: amounts.get(kind) ?? 0 }));
  const withDuplicates = all.filter(({ amount }) => amount !== 0);
  if (bankBalance === null) return { bankBalance, ledgerBalance, differences: withDuplicates, unexplained: null };

  const restAfter = (some: readonly Difference[]): number =>
    some.reduce((rest, { amount }) => rest - amount, bankBalance - ledgerBalance);
  // Possible duplicates count as money only if the bank's balance says that they are.
  const differences = withDuplicates.filter(({ kind }) => kind !== "POSSIBLE_DUPLICATE" || restAfter(all) === 0);
  return { bankBalance, ledgerBalance, differences, unexplained: restAfter(differences) };
}
