import { and, desc, eq, getTableColumns, gt, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { orm, type Query } from "../../platform/query.ts";
import type { Action } from "./actions.ts";
import { requireSigningDevice, stringToSign } from "./device-signing.ts";
import { confirmationExpired, confirmationUsed, confirmationVoid } from "./problems.ts";
import type { ConfirmationRequest } from "./request-confirmation.ts";
import { confirmations } from "./tables.ts";

type OwnConfirmation = typeof confirmations.$inferSelect & { readonly summary: string; readonly isExpired: boolean };

const isPending = eq(confirmations.status, "PENDING");
const isInTime = gt(confirmations.expiresAt, sql`now()`);

/** Builds the condition that the id is one of a customer's confirmations that can still be approved. */
export function isOpen(customerId: string, confirmationId: SQLWrapper): SQL {
  const open = orm
    .select({ id: confirmations.id })
    .from(confirmations)
    .where(and(eq(confirmations.customerId, customerId), isPending, isInTime));
  return sql`${confirmationId} in ${open}`;
}

/** Lists the subjects of an action's confirmations that can still be approved, newest first. */
export async function listOpenSubjects({ db, customerId }: CustomerContext, action: Action): Promise<string[]> {
  const open = await db.read(
    orm
      .select({ id: confirmations.subjectId })
      .from(confirmations)
      .where(and(eq(confirmations.customerId, customerId), isPending, isInTime, eq(confirmations.action, action)))
      .orderBy(desc(confirmations.expiresAt)),
  );
  return open.map(({ id }) => id);
}

/** Builds the query that voids the open confirmations of one action on one subject. */
export function voidConfirmations(customerId: string, action: Action, subjectId: string): Query {
  const isForIt = and(eq(confirmations.action, action), eq(confirmations.subjectId, subjectId));
  return orm
    .update(confirmations)
    .set({ status: "VOID" })
    .where(and(eq(confirmations.customerId, customerId), isPending, isForIt));
}

/** Finds a confirmation that the caller's client has opened. */
export async function findOwnConfirmation(
  { db, customerId, actor }: CustomerContext,
  id: string,
): Promise<OwnConfirmation | undefined> {
  const isOwn = and(eq(confirmations.customerId, customerId), eq(confirmations.clientId, actor.clientId ?? ""));
  const [found] = await db.read(
    orm
      .select({
        ...getTableColumns(confirmations),
        summary: sql<string>`summary`,
        isExpired: sql<boolean>`not ${isInTime}`,
      })
      .from(confirmations)
      .where(and(eq(confirmations.id, asUuid(id)), isOwn)),
  );
  return found;
}

/** Returns the answer to a repeated request. Its text to sign is read again, if it named a device. */
export async function repeatRequest(
  ctx: CustomerContext,
  confirmationId: string,
  deviceId: string | undefined,
): Promise<ConfirmationRequest> {
  const found = deviceId === undefined ? undefined : await findOwnConfirmation(ctx, confirmationId);
  return { confirmationId, stringToSign: found?.deviceId && stringToSign({ ...found, deviceId: found.deviceId }) };
}

/** Lets a device approve an open confirmation, in place of any other device. Returns the text that it must sign. */
export async function askDeviceToSign(
  { db, customerId }: CustomerContext,
  confirmation: OwnConfirmation,
  device: string,
  idField: string,
): Promise<string> {
  if (confirmation.status === "USED") throw confirmationUsed();
  if (confirmation.status === "VOID") throw confirmationVoid(idField);
  if (confirmation.isExpired) throw confirmationExpired(idField);

  const deviceId = asUuid(device);
  await db.commit([
    requireSigningDevice(customerId, deviceId),
    orm
      .update(confirmations)
      .set({ deviceId })
      .where(and(eq(confirmations.id, confirmation.id), isPending)),
  ]);
  return stringToSign({ ...confirmation, deviceId });
}
