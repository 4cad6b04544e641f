import { type AnyColumn, and, asc, desc, type SQL, sql } from "drizzle-orm";
import { decodeCursor, encodeCursor, type Position } from "./cursor.ts";
import { limits } from "./limits.ts";
import { invalid } from "./problem.ts";

export interface PageArguments {
  readonly first?: number | null;
  readonly last?: number | null;
  readonly after?: string | null;
  readonly before?: string | null;
}

/** A list that is ordered newest first by two columns, which an index must cover. */
export interface PagedList<Row> {
  readonly name: string;
  readonly at: AnyColumn;
  readonly sequence: AnyColumn;
  positionOf(row: Row): Position;
}

/** The clauses that select a page's rows. */
export interface PageClauses {
  readonly where: SQL | undefined;
  readonly orderBy: SQL[];
  readonly limit: number;
  /** It is the top of the list: the clauses are the same for every such page but for the limit. */
  readonly isNewest: boolean;
}

export interface Page<Row> {
  readonly edges: Edge<Row>[];
  readonly pageInfo: {
    startCursor: string | null;
    endCursor: string | null;
    hasNextPage: boolean;
    hasPreviousPage: boolean;
  };
}

/** Few queries ask for every cursor, so one is written only when it is read. */
class Edge<Row> {
  readonly node: Row;
  readonly #list: PagedList<Row>;

  constructor(list: PagedList<Row>, node: Row) {
    this.node = node;
    this.#list = list;
  }

  get cursor(): string {
    return encodeCursor(this.#list.name, this.#list.positionOf(this.node));
  }
}

/** Relay's paging algorithm over a keyset, so that a deep page costs what the first does. */
export async function readPage<Row>(
  list: PagedList<Row>,
  args: PageArguments,
  readRows: (clauses: PageClauses) => Promise<Row[]>,
): Promise<Page<Row>> {
  const { first, last } = pageSizes(args);
  const fromTheEnd = first === undefined;
  const direction = fromTheEnd ? asc : desc;

  const where = and(beyond(list, "after", args.after), beyond(list, "before", args.before));
  const found = await readRows({
    where,
    isNewest: !where && !fromTheEnd,
    orderBy: [direction(list.at), direction(list.sequence)],
    // One row more than was asked for tells whether the list goes on.
    limit: Math.max(first ?? 0, last ?? 0) + 1,
  });

  const head = fromTheEnd ? found.toReversed() : found.slice(0, first);
  const rows = last === undefined ? head : head.slice(Math.max(0, head.length - last));
  const edges = rows.map((node) => new Edge(list, node));
  return {
    edges,
    pageInfo: {
      startCursor: edges[0]?.cursor ?? null,
      endCursor: edges.at(-1)?.cursor ?? null,
      hasNextPage: first === undefined ? args.before != null : found.length > first,
      hasPreviousPage: last === undefined ? args.after != null : found.length > last,
    },
  };
}

function pageSizes({ first, last, after, before }: PageArguments): { first?: number; last?: number } {
  if (first != null || last != null) return { first: first ?? undefined, last: last ?? undefined };
  // With `before` alone, the caller wants the page that touches the cursor.
  return before != null && after == null ? { last: limits.pageItems } : { first: limits.pageItems };
}

function beyond<Row>(list: PagedList<Row>, side: "after" | "before", cursor?: string | null): SQL | undefined {
  if (cursor == null) return undefined;
  const position = decodeCursor(list.name, cursor);
  if (!position) throw invalid(side, `is not a cursor of this list of ${list.name}.`);

  const comparison = side === "after" ? sql`<` : sql`>`;
  return sql`(${list.at}, ${list.sequence}) ${comparison} (${position.at.toISOString()}, ${position.sequence})`;
}
