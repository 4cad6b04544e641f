import { GraphQLError, Kind, type ValueNode } from "graphql";
import { parseDateTime } from "../platform/time.ts";

/** Implements the `DateTime` scalar. A resolver may return a Date, or a string that `asIsoText` has formatted. */
export const DateTime = {
  serialize: (moment: Date | string): string => (typeof moment === "string" ? moment : moment.toISOString()),
  parseValue: read,
  parseLiteral: (node: ValueNode): Date => read(node.kind === Kind.STRING ? node.value : undefined),
};

function read(value: unknown): Date {
  const moment = typeof value === "string" ? parseDateTime(value) : undefined;
  if (moment) return moment;
  throw new GraphQLError("DateTime must be a date that exists, in ISO 8601: 2028-02-29 or 2028-02-29T14:30:00+01:00.");
}
