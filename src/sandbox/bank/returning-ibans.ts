/** Payments to these IBANs are always returned, with the given ISO 20022 reason. */
export const RETURNING_IBANS = new Map([
  ["DE93999999990000000001", "AC01"],
  ["DE12999999990000000004", "AC04"],
  ["DE55999999990000000006", "AC06"],
]);

/** A bank sees a wrong IBAN in a file at once, and rejects the payment. It learns of the other reasons after paying. */
export const isRejectedInFile = (iban: string): boolean => RETURNING_IBANS.get(iban) === "AC01";
