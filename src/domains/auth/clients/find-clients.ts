import { and, asc, eq, type SQL } from "drizzle-orm";
import type { CustomerContext } from "../../../platform/context.ts";
import { orm, type Query } from "../../../platform/query.ts";
import { type Client, clients } from "../tables.ts";

export function selectClient(clientId: string): Query<Client[]> {
  return orm.select().from(clients).where(eq(clients.id, clientId));
}

export function ownedBy(ownerId: string, clientId?: string): SQL | undefined {
  return and(eq(clients.ownerId, ownerId), clientId === undefined ? undefined : eq(clients.id, clientId));
}

export function listOwnClients({ db, customerId }: CustomerContext, clientId?: string): Promise<Client[]> {
  return db.read(
    orm.select().from(clients).where(ownedBy(customerId, clientId)).orderBy(asc(clients.createdAt), asc(clients.id)),
  );
}

/** Tells whether the client may handle this user's password and bind their devices. */
export function actsDirectlyFor(client: Client, customerId: string): boolean {
  return client.trusted || client.ownerId === customerId;
}
