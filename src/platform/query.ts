import {
  Column,
  fillPlaceholders,
  Param,
  Placeholder,
  type SQL,
  type SQLWrapper,
  type Query as SqlText,
  sql,
} from "drizzle-orm";
import { drizzle } from "drizzle-orm/neon-http";
import type { PgTable } from "drizzle-orm/pg-core";
import type { RunnableQuery } from "drizzle-orm/runnable-query";
import type { Effect } from "./context.ts";
import type { Refusal } from "./neon.ts";

/** SQL that has been built and not sent. Only a Database sends it. */
export type Query<Result = unknown> = DrizzleQuery<Result> | AnnotatedQuery<Result>;

export type DrizzleQuery<Result = unknown> = RunnableQuery<Result, "pg">;

/** A query with the problems that it can be refused with, and the effects that follow its commit. */
export class AnnotatedQuery<Result = unknown> {
  /** Drizzle keeps a query's result type under this name. It has no value. */
  declare readonly _: { readonly result: Result };
  readonly query: DrizzleQuery<Result>;
  readonly refusals: Readonly<Record<string, Refusal>>;
  readonly effects: readonly Effect<never>[];

  constructor(base: Query<Result>, refusals: AnnotatedQuery["refusals"], effects: readonly Effect<never>[]) {
    const earlier = base instanceof AnnotatedQuery ? base : { query: base, refusals: {}, effects: [] };
    this.query = earlier.query;
    this.refusals = { ...earlier.refusals, ...refusals };
    this.effects = [...earlier.effects, ...effects];
  }
}

/** Adds a side effect to a query. It starts once the query has committed, and never delays or fails the reply. */
export function afterCommit<Result>(query: Query<Result>, effect: Effect<Result>): Query<Result> {
  return new AnnotatedQuery(query, {}, [effect]);
}

/** Builds queries. It has no connection, so never await one: hand it to `db.read` or `db.commit`. */
export const orm = drizzle.mock({ casing: "snake_case" });

export type Placeholders<Values> = { readonly [Name in keyof Values]-?: Placeholder };

/** A query that Drizzle has rendered, with the decoder of each column that it selects. */
interface Rendered {
  getQuery(): SqlText;
  mapResult(response: { rows: unknown[][] }, isFromBatch: boolean): unknown;
  readonly fields?: readonly { path: string[]; field: Column | (SQL & { decoder: Decoder }) }[];
}

type Decoder = Pick<Column, "mapFromDriverValue">;

const placeholders = new Proxy({}, { get: (_, name: string) => sql.placeholder(name) });

/** Renders the SQL on first use, and from then on only fills in the values. Use it on hot paths. */
export function prepared<Values extends Record<string, unknown>, Result>(
  build: (placeholder: Placeholders<Values>) => DrizzleQuery<Result> & { prepare(name: string): unknown },
): (values: Values) => DrizzleQuery<Result> {
  let template: { query: SqlText; mapResult: Rendered["mapResult"] } | undefined;

  return (values) => {
    if (!template) {
      const rendered = build(placeholders as Placeholders<Values>).prepare("") as Rendered;
      template = { query: rendered.getQuery(), mapResult: rowMapperFor(rendered) };
    }
    const { query, mapResult } = template;
    // Drizzle's `batch` calls these three methods on each query.
    const entry = {
      getQuery: () => ({ sql: query.sql, params: fillIn(query.params, values) }),
      isResponseInArrayMode: () => true,
      mapResult,
    };
    return { _prepare: () => entry } as unknown as DrizzleQuery<Result>;
  };
}

/** Drizzle would pass a placeholder's null to its column's encoder, which fails on it or stores JSON's null. */
function fillIn(params: readonly unknown[], values: Record<string, unknown>): unknown[] {
  const isNull = (param: unknown): boolean =>
    param instanceof Param && param.value instanceof Placeholder && values[param.value.name] === null;
  return fillPlaceholders(
    params.map((param) => (isNull(param) ? null : param)),
    values,
  );
}

/** Maps flat rows without aliases faster than Drizzle, which looks up a column's decoder again for every value. */
function rowMapperFor(rendered: Rendered): Rendered["mapResult"] {
  const { fields } = rendered;
  const isSimple = fields?.every(
    ({ path, field }) => path.length === 1 && (field instanceof Column || "decoder" in field),
  );
  if (!fields || !isSimple) return (response) => rendered.mapResult(response, true);

  const columns = fields.map(({ path: [name = ""], field }) => ({
    name,
    decoder: "decoder" in field ? field.decoder : field,
  }));
  return ({ rows }) =>
    rows.map((values) => {
      const row: Record<string, unknown> = {};
      let index = 0;
      for (const { name, decoder } of columns) {
        const value = values[index++];
        row[name] = value === null ? null : decoder.mapFromDriverValue(value);
      }
      return row;
    });
}

/** Returns the row of a query that always yields exactly one. */
export function onlyRow<Row>(rows: readonly Row[]): Row {
  const [row] = rows;
  if (row === undefined || rows.length > 1) throw new Error(`Expected one row, got ${rows.length}`);
  return row;
}

/** Runs an UPDATE, INSERT or DELETE … RETURNING, and fails the batch with the problem if it touches no row. */
export function mustMatch(change: SQLWrapper, problem: Refusal): Query {
  return guard(
    problem,
    (reason) =>
      sql`with changed as (${change.getSQL()}) select refuse(${reason}) where not exists (select from changed)`,
  );
}

/** Fails the batch with the problem unless the SELECT finds a row. */
export function mustExist(query: SQLWrapper, problem: Refusal): Query {
  return guard(problem, (reason) => sql`select refuse(${reason}) where not exists (${query.getSQL()})`);
}

function guard(problem: Refusal, check: (reason: string) => SQL): Query {
  // The name tells this guard from any other in its batch.
  const reason = `guard ${crypto.randomUUID()}`;
  return new AnnotatedQuery(orm.execute(check(reason)), { [reason]: problem }, []);
}

/** Returns a time that many seconds ahead on the database's clock, which every Worker instance shares. */
export function fromNow(seconds: number | Placeholder): SQL {
  return sql`now() + make_interval(secs => ${seconds})`;
}

/** Inserts any number of rows with one parameter. A column that no row mentions gets its default. */
export function insertRows<Table extends PgTable>(table: Table, rows: readonly Table["$inferInsert"][]): Query {
  const properties = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const names = sql.raw(properties.map((property) => `"${columnName(property)}"`).join(", "));
  const json = JSON.stringify(rows.map(toColumnNames));
  return orm.execute(
    sql`insert into ${table} (${names}) select ${names} from jsonb_populate_recordset(null::${table}, ${json})`,
  );
}

/** Renames a row's properties to their column names, and leaves out those without a value. */
export function toColumnNames(row: object): Record<string, unknown> {
  const renamed: Record<string, unknown> = {};
  for (const [property, value] of Object.entries(row)) if (value != null) renamed[columnName(property)] = value;
  return renamed;
}

function columnName(property: string): string {
  return property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
