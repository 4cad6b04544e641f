import { and, eq } from "drizzle-orm";
import { asUuid } from "../../../platform/columns.ts";
import { notFound, Problem } from "../../../platform/problem.ts";
import { orm } from "../../../platform/query.ts";
import type { UserContext } from "../access.ts";
import { actsDirectlyFor, selectClient } from "../clients/find-clients.ts";
import { isSwitchedOff } from "../clients/page-clients.ts";
import { type Device, devices } from "./tables.ts";

/** A bound device can approve any login, so a third party's app must not be able to bind one. */
export async function requireBindingClient({ db, config, token, customerId }: UserContext): Promise<void> {
  const [client] = await db.read(selectClient(token.clientId));
  if (client && !isSwitchedOff(config, client.id) && actsDirectlyFor(client, customerId)) return;
  const message = "Device binding is for a client's owner, or for a client that the operator trusts. Use push MFA.";
  throw new Problem("device/client-not-trusted", message);
}

export async function findDeviceToBind(ctx: UserContext, id: string): Promise<Device> {
  const [, [device]] = await Promise.all([
    requireBindingClient(ctx),
    ctx.db.read(
      orm
        .select()
        .from(devices)
        .where(and(eq(devices.id, asUuid(id)), eq(devices.customerId, ctx.customerId))),
    ),
  ]);
  if (!device) throw notFound("device", "id");
  return device;
}
