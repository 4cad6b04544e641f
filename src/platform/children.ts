import { type SQL, sql } from "drizzle-orm";

/**
 * Selects a row's children as one column of the row's own query, so that they cost no round trip.
 * `rows` is a SELECT whose columns are named like the child's properties, and which may refer to the parent's table.
 * It runs once for each parent, so an index should give its order.
 */
export function children<Child extends object>(rows: SQL, dateProperties: readonly (keyof Child)[] = []): SQL<Child[]> {
  return sql`to_json(array(select child from (${rows}) as child))`.mapWith((found: Child[]) => {
    for (const child of found as Record<keyof Child, unknown>[]) {
      for (const property of dateProperties)
        if (child[property] !== null) child[property] = new Date(String(child[property]));
    }
    return found;
  });
}
