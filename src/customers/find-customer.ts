import { eq } from "drizzle-orm";
import { bankingNow } from "../ledger/accounts.ts";
import { accounts } from "../ledger/tables.ts";
import type { CustomerContext } from "../platform/context.ts";
import { notFound } from "../platform/problem.ts";
import { orm, type Statement } from "../platform/statement.ts";
import { customers } from "./tables.ts";

/** A customer as the operator sees them. */
export interface Customer {
  readonly id: string;
  readonly email: string;
  readonly firstName: string;
  readonly lastName: string;
  readonly iban: string;
  readonly now: Date;
  readonly lockedAt: Date | null;
}

export function selectCustomer(id: string): Statement<Customer[]> {
  return orm
    .select({
      id: customers.id,
      email: customers.email,
      firstName: customers.firstName,
      lastName: customers.lastName,
      iban: accounts.iban,
      now: bankingNow,
      lockedAt: accounts.lockedAt,
    })
    .from(customers)
    .innerJoin(accounts, eq(accounts.id, customers.id))
    .where(eq(customers.id, id));
}

export async function findCustomer({ db, customerId }: CustomerContext): Promise<Customer | undefined> {
  const [customer] = await db.read(selectCustomer(customerId));
  return customer;
}

export async function requireCustomer(ctx: CustomerContext): Promise<Customer> {
  const customer = await findCustomer(ctx);
  if (!customer) throw notFound("customer", "customerId");
  return customer;
}
