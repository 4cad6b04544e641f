export async function readTransactionPage(customer, args = {}, fields = "id amount") {
  const { transactions } = await customer.account(
    `transactions(first: $first, last: $last, after: $after, before: $before) {
      edges { cursor node { ${fields} } }
      pageInfo { startCursor endCursor hasNextPage hasPreviousPage }
    }`,
    "($first: Int, $last: Int, $after: String, $before: String)",
    args,
  );
  return transactions;
}
