import assert from "node:assert/strict";
import pg from "pg";
import type { Bank } from "../../support/bank.ts";
import {
  type Call,
  callsPerSecond,
  connectTo,
  interleave,
  medianLatencyMs,
  type Post,
  ratio,
  repeatable,
} from "../rig/measure.ts";
import { asRatio, printTable, spread, type Target } from "../rig/report.ts";
import type { Distance, Rig } from "../rig/rig.ts";
import { seedReaders } from "../rig/seed.ts";
import type { Read, ReadRuns } from "./queries.ts";

interface Server {
  readonly post: Post;
  readonly query: string;
}

export async function compareReads(rig: Rig, read: Read): Promise<Target[]> {
  const near = await measureAt(rig, rig.near, read);
  const far = await measureAt(rig, rig.far, read);
  printTable(
    read.title,
    ["Database", "Server", "Requests a second", "Kontor's ratio", "Latency, ms", "Kontor's ratio"],
    [...rowsOf(rig.near, near), ...rowsOf(rig.far, far)],
  );
  return read.targets(near, far);
}

async function measureAt(rig: Rig, distance: Distance, read: Read): Promise<ReadRuns> {
  await using stack = new AsyncDisposableStack();
  const { rounds, warmUpMs, throughputMs, latencyMs } = rig.effort;
  const readers = await seedReaders(rig.bank);
  const kontor = await rig.startKontor(stack, distance.endpointUrl);
  const peers = await rig.startPeers(stack, distance);
  const servers = {
    Kontor: { post: connectTo(stack, kontor.api().url), query: read.query },
    TypeGraphQL: { post: connectTo(stack, peers.typeGraphql), query: read.query },
    PostGraphile: { post: connectTo(stack, peers.postgraphile), query: read.postgraphileQuery },
  };
  await requireSameRefusals(servers, rig.bank, readers[0].id);
  const tokens = readers.map(({ token }) => token);
  const calls = await requireSameAnswers(servers, tokens, read);

  const bare = new pg.Client(distance.databaseUrl);
  await bare.connect();
  stack.defer(() => bare.end());
  const withBare = { ...calls, "One bare query": () => bare.query("select 1") };

  for (const call of Object.values(calls)) await callsPerSecond(call, warmUpMs);
  return {
    perSecond: await interleave(rounds, calls, (call) => callsPerSecond(call, throughputMs)),
    latencyMs: await interleave(rounds, withBare, (call) => medianLatencyMs(call, latencyMs)),
  };
}

async function requireSameAnswers(servers: Record<string, Server>, tokens: string[], read: Read) {
  const calls: Record<string, Call> = {};
  let expected: Awaited<ReturnType<typeof repeatable>>["answers"];
  for (const [name, { post, query }] of Object.entries(servers)) {
    const { answers, call } = await repeatable(post, tokens, query);
    expected ??= answers;
    assert.deepEqual(JSON.parse(JSON.stringify(answers), inKontorsNotation), expected, `${name} answers differently.`);
    calls[name] = call;
  }
  for (const { viewer } of expected) {
    const transactions = viewer.mainAccount.transactions.edges.map(({ node }) => node);
    assert(read.isComplete(transactions), "The sample data does not fill the answer.");
  }
  return calls;
}

/** PostGraphile writes a 64-bit integer as text, and a time with microseconds and an offset. */
function inKontorsNotation(field: string, value: unknown): unknown {
  if (typeof value !== "string") return value;
  if (field === "balance") return Number(value);
  return /(Date|At)$/.test(field) ? new Date(value).toISOString() : value;
}

/** No server may owe its speed to a check that it leaves out, or to one that it remembers. */
async function requireSameRefusals(servers: Record<string, Server>, bank: Bank, customerId: string): Promise<void> {
  const serves = async ({ post, query }: Server, token: string) =>
    (await post(token, JSON.stringify({ query }))).includes('"edges"');

  const revoked = await bank.issueToken(customerId);
  for (const [name, server] of Object.entries(servers))
    assert(await serves(server, revoked), `${name} refuses a good token.`);
  const claims = JSON.parse(Buffer.from(revoked.split(".")[1], "base64url").toString());
  await bank.sql("delete from grants where id = $1", [claims.grant_id]);

  const badTokens = {
    revoked,
    "wrongly signed": (await bank.issueToken(customerId)).replace(/[^.]+$/, revoked.split(".")[2]),
    unconfirmed: await bank.issueToken(customerId, undefined, false),
    "without the scope": await bank.issueToken(customerId, ["USERS", "ACCOUNTS"]),
  };
  for (const [name, server] of Object.entries(servers))
    for (const [fault, token] of Object.entries(badTokens))
      assert(!(await serves(server, token)), `${name} serves a token that is ${fault}.`);
}

function rowsOf({ name: distance }: Distance, { perSecond, latencyMs }: ReadRuns): string[][] {
  const cells = (runs: Record<string, number[]>, name: string, digits: number) =>
    runs[name]
      ? [spread(runs[name], digits), name === "Kontor" ? "" : asRatio(ratio(runs.Kontor, runs[name]))]
      : ["", ""];
  return Object.keys(latencyMs).map((name) => [
    distance,
    name,
    ...cells(perSecond, name, 0),
    ...cells(latencyMs, name, 2),
  ]);
}
