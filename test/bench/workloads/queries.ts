import { ratio } from "../rig/measure.ts";
import { judge, type Target } from "../rig/report.ts";

type Runs = Record<string, number[]>;

export interface ReadRuns {
  readonly perSecond: Runs;
  readonly latencyMs: Runs;
}

export interface Read {
  readonly title: string;
  readonly query: string;
  /** The same question in the schema that PostGraphile makes of the tables, with aliases for Kontor's names. */
  readonly postgraphileQuery: string;
  /** Guards against timing answers that are equal because they are empty. */
  isComplete(transactions: { fees?: unknown[] }[]): boolean;
  targets(near: ReadRuns, far: ReadRuns): Target[];
}

const NEWEST_FIRST = "orderBy: [BOOKING_DATE_DESC, SEQUENCE_DESC]";

const dashboard: Read = {
  title: "Dashboard: profile, balance, and 50 transactions with fees",
  query: `{ viewer { email firstName lastName mainAccount { iban balance
    transactions(first: 50) {
      edges { node { id amount type bookingDate valutaDate name iban purpose fees { type unitAmount usedAt } } }
      pageInfo { hasNextPage }
    }
  } } }`,
  postgraphileQuery: `{ viewer { email firstName lastName mainAccount: accountByRowId { iban balance: balanceCents
    transactions: transactionsByAccountId(first: 50, ${NEWEST_FIRST}) {
      edges { node { id: rowId amount: amountCents type bookingDate valutaDate name iban purpose
        fees: feesByTransactionIdList { type unitAmount: amountCents usedAt }
      } }
      pageInfo { hasNextPage }
    }
  } } }`,
  isComplete: (transactions) => transactions.length === 50 && transactions.some(({ fees }) => fees?.length),
  targets: ({ perSecond }, { latencyMs }) => [
    judge(
      "Dashboard, loopback",
      "At least 2× TypeGraphQL's throughput",
      ratio(perSecond.Kontor, perSecond.TypeGraphQL),
      (value) => value >= 2,
    ),
    judge(
      "Dashboard, loopback",
      "Over 1× PostGraphile's throughput",
      ratio(perSecond.Kontor, perSecond.PostGraphile),
      (value) => value > 1,
    ),
    judge(
      "Dashboard, 10 ms away",
      "At most a third of TypeGraphQL's latency",
      ratio(latencyMs.Kontor, latencyMs.TypeGraphQL),
      (value) => value <= 1 / 3,
    ),
    judge(
      "Dashboard, 10 ms away",
      "At most 1.5× one bare query's latency",
      ratio(latencyMs.Kontor, latencyMs["One bare query"]),
      (value) => value <= 1.5,
    ),
  ],
};

const latest: Read = {
  title: "Three latest transactions",
  query: "{ viewer { mainAccount { transactions(first: 3) { edges { node { id amount name bookingDate } } } } } }",
  postgraphileQuery: `{ viewer { mainAccount: accountByRowId {
    transactions: transactionsByAccountId(first: 3, ${NEWEST_FIRST}) {
      edges { node { id: rowId amount: amountCents name bookingDate } }
    }
  } } }`,
  isComplete: (transactions) => transactions.length === 3,
  targets: ({ perSecond }) => [
    judge(
      "Three latest, loopback",
      "At least 1× TypeGraphQL's throughput",
      ratio(perSecond.Kontor, perSecond.TypeGraphQL),
      (value) => value >= 1,
    ),
  ],
};

export const READS = { dashboard, latest };
