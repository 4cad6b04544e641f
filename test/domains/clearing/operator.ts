const ENTRY = "id status kind amount note customerId purpose";
const LINKS = "name parentId duplicateOfId refundedPaymentId returnDeadline contradiction";
const CLAIM =
  "paymentId instructionId endToEndId amount debtorName debtorIban debtorBic creditorName creditorIban purpose";

/** An import's reply, with the counts that are not given at 0. */
export const counts = (given) => ({ booked: 0, matched: 0, alreadyKnown: 0, unmatched: 0, skipped: 0, ...given });

/** The operator's side of clearing. */
export function operatorOf(bank) {
  const call = async (url, init = {}) =>
    fetch(url, { ...init, headers: { Authorization: `Bearer ${await bank.operator.token()}` } });
  const post = (body, query = "") => call(`${bank.url}/api/admin/statements${query}`, { method: "POST", body });

  return {
    call,
    post,
    async import(body, query = "") {
      const response = await post(body, query);
      const reply = await response.json();
      if (!response.ok) throw Object.assign(new Error(reply.detail), reply);
      return reply;
    },
    /** The new payment file with its XML, or null. */
    async export(debtor = null) {
      const file = await bank.admin(
        "mutation ($debtor: DebtorInput) { createPaymentFile(debtor: $debtor) { id url paymentCount total } }",
        { debtor },
      );
      return file && { ...file, xml: await (await call(file.url)).text() };
    },
    /** Oldest first, as are the payments. */
    async entries(filter) {
      const { edges } = await bank.admin(
        `query ($status: BankEntryStatus, $customerId: ID) { bankEntries(status: $status, customerId: $customerId) { edges { node { account ${ENTRY} ${LINKS} } } } }`,
        filter,
      );
      const entries = edges.map((edge) => edge.node).reverse();
      return filter.account ? entries.filter((entry) => entry.account === filter.account) : entries;
    },
    async payments(customer) {
      const { edges } = await bank.admin(
        "query ($id: ID) { payments(customerId: $id) { edges { node { id status fileId claimReference returnReason } } } }",
        { id: customer.id },
      );
      return edges.map(({ node }) => ({ ...node, reference: node.id.replaceAll("-", "") })).reverse();
    },
    async statuses(customer) {
      return (await this.payments(customer)).map((payment) => payment.status);
    },
    claim: ({ id }, reference) =>
      bank.admin(
        `mutation ($id: ID!, $reference: String!) { claimPayment(id: $id, reference: $reference) { ${CLAIM} } }`,
        { id, reference },
      ),
    release: ({ id }, reference) =>
      bank.admin(
        "mutation ($id: ID!, $reference: String!) { releasePayment(id: $id, reference: $reference) { claimReference claimedAt } }",
        { id, reference },
      ),
    assign: (id, to) =>
      bank.admin(`mutation ($id: ID!, $to: AssignmentInput!) { assignBankEntry(id: $id, to: $to) { ${ENTRY} } }`, {
        id,
        to,
      }),
    divide: (id, parts) =>
      bank.admin(
        `mutation ($id: ID!, $parts: [BankEntryPartInput!]!) { divideBankEntry(id: $id, parts: $parts) { ${ENTRY} } }`,
        { id, parts },
      ),
    dismiss: (id, note) =>
      bank.admin(`mutation ($id: ID!, $note: String!) { dismissBankEntry(id: $id, note: $note) { ${ENTRY} } }`, {
        id,
        note,
      }),
  };
}
