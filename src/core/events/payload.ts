import type { Event } from "./tables.ts";

/** Writes an event as the body of a webhook. */
export function payloadOf({ id, type, createdAt, subjectId, customerId, data }: Event): string {
  return JSON.stringify({ id, type, timestamp: createdAt, data: { id: subjectId, customerId, ...data } });
}
