import { expect, test } from "vitest";
import { refusalNames } from "../../../src/node/tooling/refusal-names.ts";

test("the names are the constraints and the reasons, and no other strings", () => {
  const table = {
    name: "a",
    columns: { id: { primaryKey: true } },
    indexes: { unique_index: { isUnique: true }, plain_index: { isUnique: false } },
    compositePrimaryKeys: { composite: {} },
    uniqueConstraints: { unique: {} },
    checkConstraints: { checked: {} },
    foreignKeys: { ["f".repeat(70)]: {} },
  };
  const sql = `
    -- select refuse('in_a_comment');
    alter table a drop constraint dropped, add constraint added check (true);
    create unique index sql_index on a (id);
    create function f() returns void as $$ begin
      perform refuse('plain', 'detail');
      perform refuse(case when status = 'USED' then 'first' else 'second' end);
      raise exception using constraint = 'raised';
    end $$;`;

  expect(refusalNames([table], { "a.sql": sql }, ["sql`select refuse('in_module')`"])).toEqual(
    `a_pkey added checked composite ${"f".repeat(63)} first in_module plain raised second sql_index unique unique_index`.split(
      " ",
    ),
  );
});
