import { sql } from "drizzle-orm";
import { asUuid } from "../../platform/columns.ts";
import { notFound } from "../../platform/problem.ts";
import { mustExist, orm, type Query } from "../../platform/query.ts";
import type { Action } from "./actions.ts";

export interface SignedTerms {
  readonly id: string;
  readonly customerId: string;
  readonly deviceId: string;
  readonly action: Action;
  readonly summary: string;
}

/** Builds the text that a device signs. It holds the confirmation's id, so its signature approves nothing else. */
export function stringToSign({ id, customerId, deviceId, action, summary }: SignedTerms): string {
  return `${action} ${id} user ${customerId} device ${deviceId} approves ${summary}`;
}

/** Selects the public key of a customer's device. It finds no row unless the device has finished pairing. */
export const selectSigningKey = (customerId: string, deviceId: string) =>
  orm
    .select({ publicKey: sql<string>`public_key` })
    .from(sql`devices`)
    .where(sql`id = ${asUuid(deviceId)} and customer_id = ${customerId} and verified_at is not null`);

/** Fails the batch unless the device is paired with the customer. */
export function requireSigningDevice(customerId: string, deviceId: string): Query {
  return mustExist(selectSigningKey(customerId, deviceId), () => notFound("device", "deviceId"));
}
