const CHECK = "{ result matchedName }";
const REQUEST = `{ confirmationId stringToSign payeeCheck ${CHECK} payeeChecks ${CHECK} }`;

export const check = (result, matchedName = null) => ({ result, matchedName });
export const resultsOf = (request) => request.payeeChecks.map(({ result }) => result);

export const verify = (customer, { iban, recipient }) =>
  customer.run(`mutation ($iban: String!, $name: String!) { verifyPayee(iban: $iban, name: $name) ${CHECK} }`, {
    iban,
    name: recipient,
  });

export const order = (customer, transfer, deviceId?) =>
  customer.run(
    `mutation ($transfer: CreateTransferInput!, $method: DeliveryMethod, $deviceId: String) {
      createTransfer(transfer: $transfer, deliveryMethod: $method, deviceId: $deviceId) ${REQUEST}
    }`,
    { transfer: { amount: 1, ...transfer }, deviceId, method: deviceId && "DEVICE_SIGNING" },
  );

export const orderBatch = (customer, payees, { skip = undefined, key = undefined } = {}) =>
  customer.run(
    `mutation ($transfers: [CreateSepaTransferInput!]!, $skip: Boolean) {
      createTransfers(transfers: $transfers, skipPayeeCheck: $skip) ${REQUEST}
    }`,
    { transfers: payees.map((payee) => ({ amount: 1, ...payee })), skip },
    key && { "Idempotency-Key": key },
  );
