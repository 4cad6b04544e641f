/** What the code remembers for the length of one invocation: a request, a cron run or a socket. */
export class InvocationState {
  /** How many orders have used the request's Idempotency-Key. */
  keyedOrders = 0;
  /** How many accounts' subscribers have been notified. Each costs a subrequest. */
  notifiedAccounts = 0;
  /** How many push messages have been started on behalf of SQL routines. Each costs several subrequests. */
  startedPushes = 0;
  /** All subscriptions on one socket share this connection to their account's notifier. */
  notifierConnection: SharedConnection | undefined;
}

/** What the code remembers for the length of one GraphQL operation. A socket carries many of them. */
export class OperationState {
  /** How many account statements have been loaded with their lines, and the size of their files. */
  readonly accountStatements = { count: 0, bytes: 0 };
}

export interface SharedConnection {
  connect(): Promise<void>;
  listen(listener: () => void): () => void;
}
