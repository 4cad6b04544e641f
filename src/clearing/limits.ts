/** What keeps one import, payment file or statement inside a Worker's memory. docs/clearing.md lists the same numbers. */
export const clearingLimits = {
  /** Entries in one imported file. Each detail of a collective entry counts. */
  importEntries: 10_000,
  /** Of the names, purposes and references of those entries together. */
  importCharacters: 2_000_000,
  /** Elements and attributes that the XML reader holds at one time. */
  openXmlNodes: 20_000,
  xmlTextCharacters: 10_000,
  filePayments: 5_000,
  statementTransactions: 5_000,
  statementsPerRequest: 12,
} as const;
