import { and, desc, eq, inArray, isNotNull, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { asUuid } from "../../../platform/columns.ts";
import { notFound } from "../../../platform/problem.ts";
import { mustMatch, orm } from "../../../platform/query.ts";
import type { UserContext } from "../access.ts";
import { loginIdsOf } from "../login/browser-login.ts";
import { clientLogins } from "../login/tables.ts";
import { challenges } from "../mfa/tables.ts";
import { type Device, devices } from "./tables.ts";

export function listDevices({ db, customerId }: UserContext): Promise<Pick<Device, "id" | "name" | "createdAt">[]> {
  return db.read(
    orm
      .select({ id: devices.id, name: devices.name, createdAt: devices.createdAt })
      .from(devices)
      .where(and(eq(devices.customerId, customerId), isNotNull(devices.verifiedAt)))
      .orderBy(desc(devices.createdAt)),
  );
}

/** Removes a device. The tokens that it confirmed carry its id, so they stop working with the next request. */
export async function removeDevice(ctx: UserContext, deviceId: string): Promise<void> {
  const { db, customerId, token } = ctx;
  const id = asUuid(deviceId);

  await db.commit([
    mustMatch(
      orm
        .delete(devices)
        .where(and(eq(devices.id, id), eq(devices.customerId, customerId)))
        .returning(),
      () => notFound("device", "id"),
    ),
    orm.delete(challenges).where(and(eq(challenges.customerId, customerId), eq(challenges.deviceId, id))),
    orm
      .update(clientLogins)
      .set({ secondFactor: null })
      .where(
        and(
          inArray(clientLogins.loginId, loginIdsOf(customerId)),
          sql`${clientLogins.secondFactor} ->> 'deviceId' = ${id}`,
        ),
      ),
    audit(ctx, "DEVICE_REMOVED", { clientId: token.clientId, subjectId: id }),
  ]);
}
