const BOOKING = "transactionId cardPayment { status reservedAmount settledAmount refundedAmount }";

/** The card issuer and network, as the operator API sees them. */
export function cardNetwork(bank) {
  const onPayment =
    (field, selection) =>
    (id, amount?, reference?, more = {}) => {
      const given = Object.entries({ authorizationId: id, amount, reference, ...more }).filter(
        ([, value]) => value != null,
      );
      const list = given.map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
      return bank.admin(`mutation { ${field}(${list}) { ${selection} } }`);
    };
  return {
    deliver: async ({ id }) =>
      (await bank.admin(`mutation { deliverCard(cardId: "${id}") { verificationToken } }`)).verificationToken,
    asIssuer: ({ id }, action) =>
      bank.admin(`mutation { changeCardStatusAsIssuer(cardId: "${id}", action: ${action}) }`),
    authorize: ({ id }, amount, more = {}) =>
      bank.admin(
        "mutation ($payment: CardPaymentInput!) { authorizeCardPayment(payment: $payment) { id approved status declineReason fraudCaseId } }",
        {
          payment: { cardId: id, amount, merchant: "Beispiel Laden", channel: "CHIP", ...more },
        },
      ),
    settle: onPayment("settleCardPayment", BOOKING),
    reverse: onPayment("reverseCardPayment", "id status"),
    refund: onPayment("refundCardPayment", BOOKING),
  };
}

export const VIRTUAL = { type: "VIRTUAL_VISA_BUSINESS_DEBIT" };
export const PHYSICAL = { type: "MASTERCARD_BUSINESS_DEBIT" };

export const limitsOf = (dailyCents, dailyCount, monthlyCents = 2_500_000, monthlyCount = 200) => ({
  daily: { maxAmountCents: dailyCents, maxTransactions: dailyCount },
  monthly: { maxAmountCents: monthlyCents, maxTransactions: monthlyCount },
});
