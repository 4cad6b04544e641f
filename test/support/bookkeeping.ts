/** Pays a transfer, and returns its transaction's id and a function that has the payment come back. */
export async function paidTransfer(customer, transfer) {
  const latestId = async () => (await customer.transactions("id"))[0].id;
  await customer.transfer(transfer);
  const [id, payments] = await Promise.all([
    latestId(),
    customer.bank.admin(`{ payments(customerId: "${customer.id}", first: 1) { edges { node { id } } } }`),
  ]);
  const comeBack = async () => {
    await customer.bank.admin(`mutation { returnPayment(id: "${payments.edges[0].node.id}", reason: "AC04") { id } }`);
    return latestId();
  };
  return { id, comeBack };
}

/** Sends every argument of `updateTransaction`, as the later SDKs can. */
export function updateTransaction(customer, change, fields = "id") {
  const types = Object.entries({
    id: "String!",
    category: "TransactionCategory",
    userSelectedBookingDate: "DateTime",
    personalNote: "String",
    vatRate: "VatRate",
    categoryCode: "String",
    vatCategoryCode: "String",
    splits: "[TransactionSplitInput!]",
    businessAssetInput: "BusinessAssetInput",
  });
  const declared = types.map(([name, type]) => `$${name}: ${type}`);
  const passed = types.map(([name]) => `${name}: $${name}`);
  return customer.run(`mutation (${declared}) { updateTransaction(${passed}) { ${fields} } }`, change);
}

export function changeRates(customer, settings, fromYear?, fields = "id") {
  return customer.run(
    `mutation ($settings: TaxSettingsInput!, $fromYear: Int) { updateTaxSettings(settings: $settings, fromYear: $fromYear) { ${fields} } }`,
    { settings, fromYear },
  );
}

/** The ids of the transactions that a `filter` or `preset` finds, newest first. */
export async function idsFound(customer, args) {
  const { transactions } = await customer.account(
    "transactions(filter: $filter, preset: $preset) { edges { node { id } } }",
    "($filter: TransactionFilter, $preset: FilterPresetInput)",
    args,
  );
  return transactions.edges.map((edge) => edge.node.id);
}

/** The CSV's rows, with each cell under its heading. No cell may hold a semicolon or a line break. */
export async function csvRows(customer, args = "rowPerSplit: false") {
  const { transactionsCSV } = await customer.account(`transactionsCSV(${args})`);
  const lines = transactionsCSV.trim().replaceAll('"', "").split("\r\n");
  const [headings, ...rows] = lines.map((line) => line.split(";"));
  return rows.map((cells) => Object.fromEntries(cells.map((cell, index) => [headings[index], cell])));
}
