import { eq } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { orm } from "../../../platform/query.ts";
import { type Customer, requireCustomer } from "../../customers/find-customer.ts";
import { hashPassword } from "../../customers/password.ts";
import { customers } from "../../customers/tables.ts";
import { devices } from "../devices/tables.ts";
import { challenges } from "../mfa/tables.ts";
import { grants } from "../tables.ts";
import { loginHashOf } from "./check-password.ts";
import { loginAttempts, logins } from "./tables.ts";

export async function setPassword(ctx: CustomerContext, password: string, removeDevices: boolean): Promise<Customer> {
  const customer = await requireCustomer(ctx);
  const { id } = customer;
  await ctx.db.commit([
    orm
      .update(customers)
      .set({ passwordHash: hashPassword(password) })
      .where(eq(customers.id, id)),
    // Logins are deleted before grants, so that a concurrent code exchange either fails or has already created the
    // grant that is deleted next.
    orm.delete(logins).where(eq(logins.customerId, id)),
    orm.delete(grants).where(eq(grants.customerId, id)),
    orm.delete(challenges).where(eq(challenges.customerId, id)),
    orm.delete(loginAttempts).where(eq(loginAttempts.loginHash, loginHashOf(ctx, customer.email))),
    ...(removeDevices ? [orm.delete(devices).where(eq(devices.customerId, id))] : []),
    audit(ctx, "PASSWORD_SET", { detail: removeDevices ? "devices removed" : null }),
  ]);
  return customer;
}
