import { filesMatching, readFiles } from "./files.ts";
import { writeGenerated } from "./manifests.ts";
import { type SqlFiles, statementsOf } from "./pending-sql.ts";

type ByName<Value = unknown> = Readonly<Record<string, Value>>;

/** The parts of a table in drizzle-kit's snapshot that name a constraint. */
interface TableSnapshot {
  readonly name: string;
  readonly columns: ByName<{ readonly primaryKey: boolean }>;
  readonly indexes: ByName<{ readonly isUnique: boolean }>;
  readonly compositePrimaryKeys: ByName;
  readonly uniqueConstraints: ByName;
  readonly checkConstraints: ByName;
  readonly foreignKeys: ByName;
}

/** Postgres cuts a longer name to this length. */
const MAX_NAME_LENGTH = 63;

const NAMED_IN_SQL = [
  /\badd constraint (\w+)/g,
  /^create unique index (?:if not exists )?(\w+)/g,
  /\bconstraint = '(\w+)'/g,
];

/** Writes the type of the keys of a `Refusals` map. It reads the newest snapshot, so it runs after the migration. */
export function writeRefusalNames(): void {
  const [snapshot = ""] = Object.values(readFiles(...filesMatching("drizzle/meta/*_snapshot.json").slice(-1)));
  const names = refusalNames(
    Object.values(JSON.parse(snapshot).tables),
    readFiles("src/**/*.sql"),
    Object.values(readFiles("src/{sandbox,domains,core,platform}/**/*.ts")),
  );
  const union = names.map((name) => `\n  | "${name}"`).join("");
  writeGenerated("src/generated/refusals.ts", `export type RefusalName =${union};`);
}

/** Lists every name under which Postgres can refuse a batch: the constraints, and the reasons given to `refuse()`. */
export function refusalNames(tables: readonly TableSnapshot[], sql: SqlFiles, modules: readonly string[]): string[] {
  const statements = statementsOf(sql).map(({ normalized }) => normalized);
  const names = [
    ...tables.flatMap(constraintsOf),
    ...statements.flatMap((statement) => NAMED_IN_SQL.flatMap((pattern) => captures(statement, pattern))),
    ...[...statements, ...modules].flatMap(reasonsIn),
  ];
  return [...new Set(names)].sort();
}

function constraintsOf(table: TableSnapshot): string[] {
  const { name, columns, indexes, compositePrimaryKeys, uniqueConstraints, checkConstraints, foreignKeys } = table;
  return [
    ...(Object.values(columns).some((column) => column.primaryKey) ? [`${name}_pkey`] : []),
    ...Object.keys(indexes).filter((index) => indexes[index]?.isUnique),
    ...Object.keys({ ...compositePrimaryKeys, ...uniqueConstraints, ...checkConstraints, ...foreignKeys }),
  ].map((constraint) => constraint.slice(0, MAX_NAME_LENGTH));
}

/** The first argument of `refuse()` is a string, or a CASE that chooses between strings. */
function reasonsIn(code: string): string[] {
  const cases = captures(code, /\brefuse\s*\(\s*case\b(.*?)\bend\s*[,)]/gs);
  return [
    ...captures(code, /\brefuse\s*\(\s*'(\w+)'/g),
    ...cases.flatMap((branches) => captures(branches, /\b(?:then|else)\s+'(\w+)'/g)),
  ];
}

function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, captured = ""]) => captured);
}
