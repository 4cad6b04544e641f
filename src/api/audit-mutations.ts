import { type SQL, sql } from "drizzle-orm";
import { defaultFieldResolver, type GraphQLSchema } from "graphql";
import { auditNextWrite, type Subjects } from "../core/audit/operator-writes.ts";
import { authorizations, cards } from "../domains/cards/tables.ts";
import { bankEntries } from "../domains/clearing/tables.ts";
import { payments } from "../domains/transfers/payments/tables.ts";
import { asUuid } from "../platform/columns.ts";
import type { Context } from "../platform/context.ts";

/** Only these arguments reach the audit trail. Each is reduced to a UUID, so none can carry a secret or free text. */
interface Arguments {
  readonly customerId?: string | null;
  readonly id?: string | null;
  readonly ids?: readonly string[] | null;
  readonly cardId?: string | null;
  readonly authorizationId?: string | null;
  readonly webhookId?: string | null;
  readonly payment?: { readonly cardId?: string | null } | null;
}

/** A subject's customer is looked up in these tables. A UUID is in at most one of them. */
const CUSTOMERS_TABLES = [cards, authorizations, payments, bankEntries];

/** Makes every mutation of the operator's schema leave an audit event, in the transaction of its write. */
export function auditMutations(schema: GraphQLSchema): GraphQLSchema {
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = (parent, args: Arguments, request: Context, info) => {
      const ctx = { ...request, operation: field.name };
      // GraphQL runs a request's mutations one after another, so the next commit is this mutation's.
      auditNextWrite(ctx, subjectsOf(args));
      return resolve(parent, args, ctx, info);
    };
  }
  return schema;
}

function subjectsOf({ customerId, ids, ...args }: Arguments): Subjects {
  const id = args.id ?? args.cardId ?? args.authorizationId ?? args.webhookId ?? args.payment?.cardId;
  return {
    ids: [...new Set((ids ?? (id == null ? [] : [id])).map(asUuid))],
    customerOf: customerId == null ? lookUpCustomer : () => sql`${asUuid(customerId)}`,
  };
}

function lookUpCustomer(id: SQL): SQL {
  const lookups = CUSTOMERS_TABLES.map(
    (table) => sql`(select ${table.accountId} from ${table} where ${table.id} = ${id})`,
  );
  return sql`coalesce(${sql.join(lookups, sql`, `)})`;
}
