import { type SQL, sql } from "drizzle-orm";

/** Says which second factors a customer has besides the SMS. */
export interface HeldFactors {
  readonly hasPasskey: boolean;
  readonly hasRecoveryCode: boolean;
}

/** Selects `HeldFactors`. The query must include `customers`. */
export const heldFactors: Record<keyof HeldFactors, SQL<boolean>> = {
  hasPasskey: sql`exists (select from passkeys where passkeys.customer_id = customers.id)`,
  hasRecoveryCode: sql`exists (select from recovery_codes where recovery_codes.customer_id = customers.id)`,
};
