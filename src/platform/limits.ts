const MEGABYTE = 1024 * 1024;

/**
 * These limits bound what a caller may ask for. A limit on a single input is enforced by its `@constraint` in the SDL.
 */
export const limits = {
  bodyBytes: MEGABYTE,
  uploadBytes: 10 * MEGABYTE,
  responseBytes: 5 * MEGABYTE,

  queryCharacters: 50_000,
  queryDepth: 10,
  queryAliases: 50,
  queryDefinitions: 100,
  /** Selections are counted with the fragments expanded. */
  querySelections: 1_000,
  queryCost: 50_000,
  /** Limits how deep brackets nest, in a query or in its variables. */
  nesting: 32,

  pageItems: 50,
  filterConditions: 50,
  filterListValues: 500,
  filterTextCharacters: 1_000,
  /** Limits the values in all of a filter's lists together. */
  filterValues: 5_000,
  batchTransfers: 1_000,
  transferSuggestions: 200,
  receiptsPerTransaction: 20,
  openCardsPerAccount: 20,
  walletTokensPerCard: 20,
  /** This counts the webhooks of one client, or the operator's own. */
  webhooksPerOwner: 10,

  /** Limits the entries in one imported file. Each detail of a collective entry counts. */
  importEntries: 10_000,
  /** Limits the total length of the names, purposes and references in one imported file. */
  importCharacters: 2_000_000,
  importStatements: 10_000,
  archiveFiles: 1_000,
  /** Limits all files of an imported ZIP archive together. Each of them is limited like an upload. */
  unpackedBytes: 20 * MEGABYTE,
  /** Limits the elements and attributes that the XML reader holds at one time. */
  openXmlNodes: 20_000,
  xmlTextCharacters: 10_000,
  filePayments: 5_000,
  statementTransactions: 5_000,
  statementsPerRequest: 12,

  subscriptionsPerSocket: 10,
  /** This counts the sockets and event streams that one app holds for one account. */
  socketsPerApp: 50,

  requestsPerMinute: 600,
  loginsPerMinute: 30,
  /** This counts the direct debits that one customer has refunded. */
  refundsPerDay: 20,
  smsPerHour: 30,
  /** This counts one customer's payee checks of our own customers. */
  ownPayeeChecksPerHour: 100,
} as const;
