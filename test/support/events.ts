import { readFileSync } from "node:fs";

const PAGE = `query ($first: Int, $after: String) {
  events(first: $first, after: $after) {
    edges { node { id type timestamp customerId subjectId status payload } }
    pageInfo { endCursor hasNextPage }
  }
}`;

/** One page of events. `run` sends an operation as the operator or as a client. */
export async function readEventPage(run, variables = {}) {
  const { edges, pageInfo } = await run(PAGE, variables);
  return { events: edges.map((edge) => edge.node), cursor: pageInfo.endCursor, hasNextPage: pageInfo.hasNextPage };
}

/** Follows the cursor to the end of the list. */
export async function readToEnd(run, after = null, first = 50) {
  const read = { events: [], cursor: after };
  for (let hasNextPage = true; hasNextPage; ) {
    const page = await readEventPage(run, { first, after: read.cursor });
    read.events.push(...page.events);
    read.cursor = page.cursor;
    hasNextPage = page.hasNextPage;
  }
  return read;
}

/** The rows of the docs' table of event types. */
export function documentedEventTypes() {
  const rows = readFileSync("docs/events.md", "utf8").matchAll(/^\| `(\w+\.\w+)` .*\| ([^|]+?) +\|$/gm);
  return [...rows].map(([, type, seenBy]) => ({ type, seenBy }));
}
