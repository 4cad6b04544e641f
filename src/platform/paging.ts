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
}

export interface Page<Row> {
  readonly edges: { node: Row; cursor: string }[];
  readonly pageInfo: {
    startCursor: string | null;
    endCursor: string | null;
    hasNextPage: boolean;
    hasPreviousPage: boolean;
  };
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

  const found = await readRows({
    where: and(beyond(list, "after", args.after), beyond(list, "before", args.before)),
    orderBy: [direction(list.at), direction(list.sequence)],
    // One row more than was asked for tells whether the list goes on.
    limit: Math.max(first ?? 0, last ?? 0) + 1,
  });

  const head = fromTheEnd ? found.toReversed() : found.slice(0, first);
  const rows = last === undefined ? head : head.slice(Math.max(0, head.length - last));
  const edges = rows.map((node) => ({ node, cursor: encodeCursor(list.name, list.positionOf(node)) }));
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
