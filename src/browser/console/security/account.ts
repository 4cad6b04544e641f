import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { publicOperation, type ResultOf, required } from "../../graphql.ts";
import { queryOf } from "../../ui/data.tsx";
import { api } from "../login.ts";

export type Account = NonNullable<ResultOf<typeof ACCOUNT>["viewer"]>;

const ACCOUNT = publicOperation(`query AccountSecurity {
  viewer {
    firstName lastName email mobileNumber
    security {
      lockedAt paymentsWaitUntil recoveryCodesLeft
      passkeys { id name createdAt lastUsedAt }
      logins { id createdAt browser address isCurrent }
    }
  }
}`);

export function useAccount(): UseQueryResult<Account> {
  return useQuery({ ...queryOf(api, ACCOUNT), select: ({ viewer }) => required(viewer, "user") });
}
