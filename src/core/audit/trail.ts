import { and, eq } from "drizzle-orm";
import type { AuditEventType, QueryAuditEventsArgs } from "../../generated/admin.ts";
import { callerAddress } from "../../platform/caller-address.ts";
import { asUuid } from "../../platform/columns.ts";
import type { Context } from "../../platform/context.ts";
import { type Page, type PagedList, readPage } from "../../platform/paging.ts";
import { orm, type Query } from "../../platform/query.ts";
import { type AuditEvent, auditEvents } from "./tables.ts";

type About = Partial<Pick<AuditEvent, "customerId" | "clientId" | "subjectId" | "detail">>;

const list: PagedList<AuditEvent> = {
  name: "audit-events",
  at: auditEvents.at,
  sequence: auditEvents.id,
  positionOf: (event) => ({ at: event.at, sequence: event.id }),
};

/** Builds the query that records an audit event. Commit it with the action, so that both happen or neither does. */
export function audit(ctx: Context & { readonly customerId?: string }, type: AuditEventType, about: About = {}): Query {
  return orm.insert(auditEvents).values({ type, customerId: ctx.customerId, address: callerAddress(ctx), ...about });
}

export function listAuditEvents({ db }: Context, args: Partial<QueryAuditEventsArgs>): Promise<Page<AuditEvent>> {
  const wanted = and(
    args.customerId == null ? undefined : eq(auditEvents.customerId, asUuid(args.customerId)),
    args.type == null ? undefined : eq(auditEvents.type, args.type),
  );
  return readPage(list, args, ({ where, orderBy, limit }) =>
    db.read(
      orm
        .select()
        .from(auditEvents)
        .where(and(wanted, where))
        .orderBy(...orderBy)
        .limit(limit),
    ),
  );
}
