import { and, asc, eq, isNull, notInArray, type SQL } from "drizzle-orm";
import { requireUnlocked } from "../../../core/ledger/require-unlocked.ts";
import type { Context } from "../../../platform/context.ts";
import { notFound, Problem } from "../../../platform/problem.ts";
import { mustExist, orm, type Query } from "../../../platform/query.ts";
import { type Client, clients } from "../tables.ts";
import { BUILT_IN_CLIENT_IDS } from "./page-clients.ts";

/** A user's context manages the clients that they own. One without a customer is the operator's, and manages all. */
export type ManagerContext = Context & { readonly customerId?: string };

const isNotBuiltIn = notInArray(clients.id, BUILT_IN_CLIENT_IDS);

export function selectClient(clientId: string): Query<Client[]> {
  return orm.select().from(clients).where(eq(clients.id, clientId));
}

/** Lists the clients of the context's customer, or without one the operator's own. */
export function listOwnClients({ db, customerId }: ManagerContext, clientId?: string): Promise<Client[]> {
  const wanted = and(
    customerId === undefined ? and(isNull(clients.ownerId), isNotBuiltIn) : eq(clients.ownerId, customerId),
    clientId === undefined ? undefined : eq(clients.id, clientId),
  );
  return db.read(orm.select().from(clients).where(wanted).orderBy(asc(clients.createdAt), asc(clients.id)));
}

/** Limits a query on `clients` to those that a user may change. A trusted client acts for everyone, so it is not one. */
export function editableBy(customerId: string): SQL | undefined {
  return and(eq(clients.ownerId, customerId), eq(clients.trusted, false));
}

/** Builds the guards that refuse a batch unless the caller may change the client. They lock the client's row. */
export function lockEditableClient({ customerId }: ManagerContext, id: string, field: string): Query[] {
  const select = (rule: SQL | undefined) =>
    orm
      .select({ id: clients.id })
      .from(clients)
      .where(and(eq(clients.id, id), rule));
  const noClient = (): Problem => notFound("client", field);
  if (customerId === undefined) return [mustExist(select(isNotBuiltIn).for("no key update"), noClient)];
  return [
    mustExist(select(eq(clients.ownerId, customerId)).for("no key update"), noClient),
    mustExist(select(editableBy(customerId)), () => {
      return new Problem("client/operator-only", "the client is trusted, so only the operator can change it.", {
        field,
      });
    }),
  ];
}

/** Builds the guard for a change that could serve someone later. A lock does not stop the operator. */
export function refuseWhileLocked({ actor, customerId }: ManagerContext): Query[] {
  return customerId === undefined || actor.type === "OPERATOR" ? [] : [requireUnlocked(customerId)];
}

/** Tells whether the client may handle this user's password and bind their devices. */
export function actsDirectlyFor(client: Client, customerId: string): boolean {
  return client.trusted || client.ownerId === customerId;
}
