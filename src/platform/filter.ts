import { and, type Column, not, or, type SQL, sql } from "drizzle-orm";
import { limits } from "./limits.ts";
import { invalid } from "./problem.ts";

/** A `<Type>Condition` holds an operator, and tests that are named `field_operator`. */
export interface Condition {
  readonly operator?: "AND" | "OR" | null;
}

export interface Filter extends Condition {
  readonly conditions?: readonly Condition[] | null;
}

type FieldOf<Test> = Test extends `${infer Field}_${string}` ? Field : never;

type Target = Column | SQL;

/** Applies a filter's test to a target. `normalize` is applied to each text that the caller gave. */
type Test = (target: Target, normalize?: (text: string) => string) => SQL | undefined;

/** A field is a column, a condition for an `exist` test, or a function that decides how to apply the test. */
type FilterColumn = Target | ((test: Test) => SQL | undefined);

/** Maps each filterable field to what it tests. A missing field fails to compile. */
export type FilterColumns<TypeFilter> = Readonly<Record<FieldOf<keyof TypeFilter>, FilterColumn>>;

/** Declares a column whose values were normalized on writing, so that a filter reads its texts in the same way. */
export function normalized(column: Column, normalize: (text: string) => string): FilterColumn {
  // A text of which nothing is left stays as it is, because every value contains the empty text.
  return (test) => test(column, (text) => normalize(text) || text);
}

type Translation = (target: Target, value: unknown) => SQL | undefined;

const comparison =
  (symbol: string): Translation =>
  (target, value) =>
    value === null ? undefined : sql`${target} ${sql.raw(symbol)} ${toParameter(value)}`;

const translations: Readonly<Record<string, Translation>> = {
  eq: (target, value) => (value === null ? sql`${target} is null` : sql`${target} = ${toParameter(value)}`),
  ne: (target, value) =>
    value === null ? sql`${target} is not null` : sql`${target} is distinct from ${toParameter(value)}`,
  gt: comparison(">"),
  gte: comparison(">="),
  lt: comparison("<"),
  lte: comparison("<="),
  in: (target, values) =>
    values === null ? undefined : sql`${target} = any (${sql.param((values as unknown[]).map(toParameter))})`,
  like: (target, text) => (text === null ? undefined : containsAny(target, [text as string])),
  likeAny: (target, texts) => containsAny(target, (texts ?? []) as string[]),
  exist: (target, exists) => (exists === null ? undefined : exists ? sql`${target}` : not(target)),
};

/** Translates a `<Type>Filter` into SQL, with every value as a parameter. Returns `undefined` if it has no test. */
export function filterToSql<TypeFilter extends Filter>(
  filter: TypeFilter | null | undefined,
  columns: FilterColumns<TypeFilter>,
): SQL | undefined {
  if (!filter) return undefined;
  const conditions = filter.conditions ?? [];
  checkSize([filter, ...conditions]);

  const groups = conditions.map((condition) => ({ condition, tests: testsIn(condition, columns) }));
  // An existing client writes "a or b" as two conditions that each say OR, with no operator above them.
  const isAlternative = ({ condition, tests }: (typeof groups)[number]): boolean =>
    !filter.operator && condition.operator === "OR" && tests.length === 1;

  return join(filter, [
    ...testsIn(filter, columns),
    ...groups.filter((group) => !isAlternative(group)).map(({ condition, tests }) => join(condition, tests)),
    or(...groups.filter(isAlternative).flatMap(({ tests }) => tests)),
  ]);
}

function testsIn(condition: Condition, columns: Readonly<Record<string, FilterColumn>>): SQL[] {
  return Object.entries(condition).flatMap(([name, value]) => {
    const [, field = "", operator = ""] = /^(.+)_([a-zA-Z]+)$/.exec(name) ?? [];
    if (!field || value === undefined) return [];

    const [column, translate] = [columns[field], translations[operator]];
    if (!column || !translate) throw new Error(`The filter ${name} has no column`);
    const test: Test = (target, normalize) => translate(target, normalize ? mapTexts(value, normalize) : value);
    return (typeof column === "function" ? column(test) : test(column)) ?? [];
  });
}

function mapTexts(value: unknown, change: (text: string) => string): unknown {
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change));
  return typeof value === "string" ? change(value) : value;
}

function join({ operator }: Condition, tests: (SQL | undefined)[]): SQL | undefined {
  return operator === "OR" ? or(...tests) : and(...tests);
}

function containsAny(target: Target, texts: readonly string[]): SQL | undefined {
  if (texts.length === 0) return undefined;
  return sql`spellings_of(${target}) like any (patterns_for(${sql.param(texts)}))`;
}

function toParameter(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  return typeof value === "string" ? value.normalize("NFC") : value;
}

function checkSize(conditions: readonly Condition[]): void {
  const lists = conditions.flatMap((condition) => Object.values(condition).filter(Array.isArray));
  if (lists.reduce((sum, list) => sum + list.length, 0) > limits.filterValues) {
    throw invalid("filter", `must have at most ${limits.filterValues} values in all of its lists together.`);
  }
}
