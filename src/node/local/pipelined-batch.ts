import type pg from "pg";

export interface Query {
  readonly query: string;
  readonly params?: (string | null)[];
}

/** A result in Neon's format, in which every value is in Postgres's text form. */
export interface RawResult {
  fields: { name: string; dataTypeID: number }[];
  rows: (string | null)[][];
  command: string;
  rowCount: number | null;
}

const emptyResult = (): RawResult => ({ fields: [], rows: [], command: "", rowCount: null });

/**
 * Sends all of the queries in one write and reads their results in one go, by pg's interface for custom queries.
 * Like Neon, it uses the extended protocol with unnamed statements: one statement a query, and no plan is kept.
 */
export function runPipelined(client: pg.ClientBase, queries: readonly Query[]): Promise<RawResult[]> {
  return new Promise((resolve, reject) => {
    const results: RawResult[] = [];
    let current = emptyResult();
    const finish = (tag: string): void => {
      const [command = "", ...counts] = tag.split(" ");
      const rowCount = Number(counts.at(-1));
      results.push({ ...current, command, rowCount: Number.isNaN(rowCount) ? null : rowCount });
      current = emptyResult();
    };

    client.query({
      submit(connection: pg.Connection) {
        connection.stream.cork();
        for (const { query, params = [] } of queries) {
          connection.parse({ name: "", text: query, types: [] }, true);
          connection.bind({ values: params }, true);
          connection.describe({ type: "P" }, true);
          connection.execute({}, true);
        }
        connection.sync();
        connection.stream.uncork();
      },
      handleRowDescription({ fields }: Pick<RawResult, "fields">) {
        current.fields = fields.map(({ name, dataTypeID }) => ({ name, dataTypeID }));
      },
      handleDataRow: ({ fields }: { fields: (string | null)[] }) => current.rows.push(fields),
      handleCommandComplete: ({ text }: { text: string }) => finish(text),
      handleEmptyQuery: () => finish(""),
      // Postgres skips the queries that follow a failure.
      handleError: reject,
      handleReadyForQuery: () => resolve(results),
    });
  });
}
