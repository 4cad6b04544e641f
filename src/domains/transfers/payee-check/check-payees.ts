import { eq, isNotNull } from "drizzle-orm";
import type { PayeeCheck } from "../../../generated/public.ts";
import type { Context, CustomerContext } from "../../../platform/context.ts";
import { onlyRow, orm, type Placeholders, prepared, type Query } from "../../../platform/query.ts";
import { customers } from "../../customers/tables.ts";
import { askProvider } from "./ask-provider.ts";
import { type Bics, bankCodesOf, bicsOf } from "./bank-bics.ts";
import { checksLeftOf, withinHourlyLimit } from "./hourly-limit.ts";
import { checkOwnCustomer, type Holders, holdersOf, isOurs } from "./own-customers.ts";
import { closeMatch, MATCH, NO_MATCH, NOT_POSSIBLE, type Payee } from "./results.ts";

/** This holds all that a check needs from the database. */
export interface PayeeFacts {
  readonly holders: Holders;
  readonly bics: Bics;
  readonly checksLeft: number;
  readonly isPayerBusiness: boolean;
}

// A sandbox answers MATCH for every other IBAN that is not a customer's.
const SANDBOX_ANSWERS: Readonly<Record<string, PayeeCheck>> = {
  DE12999999990000000101: closeMatch("Erika Mustermann"),
  DE82999999990000000102: NO_MATCH,
  DE55999999990000000103: NOT_POSSIBLE,
};

const selectFacts = prepared((placeholder: Placeholders<{ payerId: string; ibans: string[]; bankCodes: string[] }>) =>
  orm
    .select({
      holders: holdersOf(placeholder.ibans),
      bics: bicsOf(placeholder.bankCodes),
      checksLeft: checksLeftOf(placeholder.payerId),
      isPayerBusiness: isNotNull(customers.companyType).mapWith(Boolean),
    })
    .from(customers)
    .where(eq(customers.id, placeholder.payerId)),
);

export function selectPayeeFacts(
  { config, customerId }: CustomerContext,
  payees: readonly Payee[],
): Query<PayeeFacts[]> {
  const ibans = [...new Set(payees.map(({ iban }) => iban))];
  const bankCodes = config.payeeProvider ? [...new Set(ibans.flatMap(bankCodesOf))] : [];
  return selectFacts({ payerId: customerId, ibans, bankCodes });
}

/**
 * Checks the payees, and passes `commit` one check for each. It must commit the queries before it reveals any, and is
 * called again with other checks if parallel requests reach the hourly limit first.
 */
export async function checkPayees<Result>(
  ctx: CustomerContext,
  payees: readonly Payee[],
  { holders, bics, checksLeft }: PayeeFacts,
  commit: (checks: readonly PayeeCheck[], queries: readonly Query[]) => Promise<Result>,
): Promise<Result> {
  // A payee who is named several times is checked and counted once.
  const byKey = new Map(payees.map((payee) => [keyOf(payee), payee]));
  const { own = [], outside = [] } = Object.groupBy(byKey.values(), ({ iban }) =>
    isOurs(ctx.config, holders, iban) ? "own" : "outside",
  );
  const outsideAnswers = await checkOutside(ctx, outside, bics);

  return withinHourlyLimit(ctx, { wanted: own.length, checksLeft }, (allowed, queries) => {
    const ownAnswers = own.slice(0, allowed).map((payee) => [payee, checkOwnCustomer(holders, payee)] as const);
    const answers = new Map([...outsideAnswers, ...ownAnswers].map(([payee, check]) => [keyOf(payee), check]));
    const checks = payees.map((payee) => answers.get(keyOf(payee)) ?? NOT_POSSIBLE);
    return commit(checks, queries);
  });
}

export async function verifyPayee(ctx: CustomerContext, payee: Payee): Promise<PayeeCheck> {
  const facts = onlyRow(await ctx.db.read(selectPayeeFacts(ctx, [payee])));
  return checkPayees(ctx, [payee], facts, async (checks, queries) => {
    if (queries.length > 0) await ctx.db.commit(queries);
    return onlyRow(checks);
  });
}

async function checkOutside(ctx: Context, payees: readonly Payee[], bics: Bics): Promise<Map<Payee, PayeeCheck>> {
  const { isSandbox, payeeProvider } = ctx.config;
  if (isSandbox) return new Map(payees.map((payee) => [payee, SANDBOX_ANSWERS[payee.iban] ?? MATCH]));
  return payeeProvider && payees.length > 0 ? askProvider(ctx, payeeProvider, payees, bics) : new Map();
}

function keyOf({ iban, recipient }: Payee): string {
  return `${iban} ${recipient}`;
}
