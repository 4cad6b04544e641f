/** A confirmation approves one of these actions. The names are stored, so a released one never changes. */
export type Action =
  | "transfer/create"
  | "transfer/update"
  | "transfer/cancel"
  | "transfer/limits"
  | "batch/create"
  | "device/pair"
  | "login/confirm"
  | "identity/prove"
  | "number/change"
  | "password/reset"
  | `card/pin/${string}`;
