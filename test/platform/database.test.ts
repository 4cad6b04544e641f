import { eq, sql } from "drizzle-orm";
import { integer, pgTable } from "drizzle-orm/pg-core";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { renewContext } from "../../src/platform/context.ts";
import { invalid } from "../../src/platform/problem.ts";
import { afterCommit, mustExist, mustMatch, orm } from "../../src/platform/query.ts";
import { startScratchDatabase } from "./scratch-database.ts";

const rows = pgTable("rows", { id: integer().primaryKey() });
const insert = (id) => orm.insert(rows).values({ id }).returning();
const select = (id) => orm.select().from(rows).where(eq(rows.id, id));
const remove = (id) => orm.delete(rows).where(eq(rows.id, id)).returning();

const problem = (name) => () => invalid(name, "was refused.");
const refusedAs = (call) =>
  call.then(
    () => "not refused",
    (error) => error.details?.field ?? error,
  );
const failingGuard = () => mustExist(select(0), problem("guard"));

let scratch;
const stored = async () => (await scratch.sql("select id from rows order by id")).map(({ id }) => id);

beforeAll(async () => {
  scratch = await startScratchDatabase("create table rows (id int primary key);");
});
beforeEach(async () => {
  await scratch.sql("delete from rows; insert into rows values (1), (2)");
  scratch.proxy.trips.length = 0;
});
afterAll(() => scratch?.stop());

describe("afterCommit", () => {
  test("two effects on one query both run, with its result, and see what it wrote", async () => {
    const { db, effectsDone } = scratch.newRequest();
    const seen = {};
    const effect = (name) => async (ctx, result) => {
      seen[name] = { result, found: await ctx.db.read(select(3)) };
    };
    await db.commit([insert(4), afterCommit(afterCommit(insert(3), effect("first")), effect("second"))]);
    await effectsDone();
    const expected = { result: [{ id: 3 }], found: [{ id: 3 }] };
    expect(seen).toEqual({ first: expected, second: expected });
  });

  test("no effect runs when the batch fails, and a guard with an effect keeps its problem", async () => {
    const { db, effectsDone } = scratch.newRequest();
    const ran = [];
    const queries = [insert(3), failingGuard()].map((query, index) => afterCommit(query, async () => ran.push(index)));
    expect(await refusedAs(db.commit(queries))).toBe("guard");
    await effectsDone();
    expect(ran).toEqual([]);
  });
});

describe("preconditions", () => {
  const rowExists = (id) => ({
    query: orm.execute(sql`select refuse(${`no_row_${id}`}) where not exists (select from rows where id = ${id})`),
    refusals: { [`no_row_${id}`]: problem(`row ${id}`) },
  });
  const requiring = (...ids) => {
    const request = scratch.newRequest();
    for (const id of ids) request.db.require(rowExists(id));
    return request;
  };

  test("either of two stops a read, a write, and a request that sends nothing", async () => {
    for (const ids of [
      [9, 1],
      [1, 9],
    ]) {
      expect(await refusedAs(requiring(...ids).db.read(select(1)))).toBe("row 9");
      expect(await refusedAs(requiring(...ids).db.commit([insert(3)]))).toBe("row 9");
      expect(await refusedAs(requiring(...ids).db.enforcePreconditions())).toBe("row 9");
    }
    expect(await stored()).toEqual([1, 2]);
  });

  test("those that hold open the first batch, and are not sent again", async () => {
    const { db } = requiring(1, 2);
    expect(await db.read(select(2))).toEqual([{ id: 2 }]);
    await db.read(select(1));
    await db.enforcePreconditions();
    expect(scratch.proxy.trips.map((trip) => trip.length)).toEqual([3, 1]);
  });

  test("one that is added after the first batch is enforced too, and its failure lasts", async () => {
    const { db } = requiring(1);
    await db.read(select(1));
    db.require(rowExists(9));
    expect(await refusedAs(db.commit([insert(3)]))).toBe("row 9");
    await scratch.sql("insert into rows values (9)");
    expect(await refusedAs(db.read(select(1)))).toBe("row 9");
    expect(await refusedAs(db.enforcePreconditions())).toBe("row 9");
    expect(await stored()).toEqual([1, 2, 9]);
  });

  test("a later query's refusal does not count against them", async () => {
    const { db } = requiring(1, 2);
    expect(await refusedAs(db.commit([failingGuard()]))).toBe("guard");
    expect(await db.read(select(1))).toEqual([{ id: 1 }]);
  });

  test.each([1, 2])("a renewed context checks number %i of two again", async (id) => {
    const { ctx } = requiring(1, 2);
    await ctx.db.enforcePreconditions();
    await scratch.sql("delete from rows where id = $1", [id]);
    expect(await refusedAs(renewContext(ctx).db.enforcePreconditions())).toBe(`row ${id}`);
  });
});

test("readAll is one round trip, and keeps the order of its queries", async () => {
  const results = await scratch.newRequest().db.readAll([select(2), select(9), select(1)]);
  expect(results).toEqual([[{ id: 2 }], [], [{ id: 1 }]]);
  expect(scratch.proxy.trips).toHaveLength(1);
});

test("each guard of a batch throws its own problem, and undoes the whole batch", async () => {
  const commit = (a, b, c, d) =>
    scratch
      .newRequest()
      .db.commit([
        insert(3),
        mustExist(select(a), problem("first mustExist")),
        mustExist(select(b), problem("second mustExist")),
        mustMatch(remove(c), problem("first mustMatch")),
        mustMatch(remove(d), problem("second mustMatch")),
      ]);
  expect(await refusedAs(commit(9, 2, 1, 2))).toBe("first mustExist");
  expect(await refusedAs(commit(1, 9, 1, 2))).toBe("second mustExist");
  expect(await refusedAs(commit(1, 2, 9, 2))).toBe("first mustMatch");
  expect(await refusedAs(commit(1, 2, 1, 9))).toBe("second mustMatch");
  expect(await stored()).toEqual([1, 2]);

  await commit(1, 2, 1, 2);
  expect(await stored()).toEqual([3]);
});

describe("follow_up", () => {
  const followUp = (kind, id) => orm.execute(sql`select follow_up(${kind}, ${id})`);

  /** Commits each batch in turn. Returns the ids of each call of the handler, with the rows that it could see. */
  async function handled(...batches) {
    const calls = [];
    const { db, effectsDone } = scratch.newRequest({
      push: async (ctx, ids) => calls.push({ ids, visible: await ctx.db.read(select(3)) }),
    });
    const outcomes = [];
    for (const batch of batches) {
      outcomes.push(await refusedAs(db.commit(batch)));
      // With nothing else running, the next batch gets the same connection, and would see whatever was left on it.
      await effectsDone();
    }
    return { calls, outcomes };
  }

  test("the handler starts once after the commit, with each id of its kind once", async () => {
    const asked = [followUp("push", "11"), followUp("push", "1"), followUp("unknown", "5"), followUp("push", "11")];
    expect(await handled([...asked, insert(3)], [insert(4)])).toEqual({
      outcomes: ["not refused", "not refused"],
      calls: [{ ids: ["11", "1"], visible: [{ id: 3 }] }],
    });
  });

  test("it does not start for a batch that fails, then or with the next commit", async () => {
    expect(await handled([followUp("push", "1"), failingGuard()], [insert(3)])).toEqual({
      outcomes: ["guard", "not refused"],
      calls: [],
    });
  });

  test("it does not start for the part of a routine that was rolled back", async () => {
    const undone = sql`do $$ begin perform follow_up('push', '2'), refuse('undo'); exception when check_violation then null; end $$`;
    const { calls } = await handled([followUp("push", "1"), orm.execute(undone)]);
    expect(calls.map(({ ids }) => ids)).toEqual([["1"]]);
  });
});
