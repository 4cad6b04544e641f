import { readPaymentFile, sumOf, writeCamt, writeStatusReport } from "./iso-files.ts";

export const POOLED = { name: "Sample Operator GmbH", iban: "DE50999900000000000100" };
export const RETURN_FEE = 250;
const STRANGERS = [
  { name: "Beispiel GmbH", iban: "DE89370400440532013000" },
  { name: "Muster AG", iban: "DE02120300000000202051" },
  { name: "Sample Ltd", iban: "DE02500105170137075030" },
];
/** Each customer starts with enough for every ordinary debit, and with too little for an uncovered one. */
const [FUNDS, UNCOVERED] = [50_000_00, 900_000_00];

/**
 * A partner bank with one real account and a virtual IBAN for each customer. It pays whatever it is sent, even twice.
 * Beside its own books it keeps `owed`, which is what each customer must have in the end.
 */
export class ModelBank {
  balance = 0;
  /** This is what the bank has charged the operator. */
  charges = 0;
  owed = new Map();
  /** This holds each payment of each file that has arrived. */
  received = [];
  fileIds = new Set();
  day = "";
  #chance;
  #customers;
  #publish;
  #number = 0;
  #serial = 0;
  #entries = [];
  #history = [];
  #inbox = [];
  #later = [];
  #senders = new Map();

  constructor(chance, customers, publish) {
    this.#chance = chance;
    this.#customers = customers;
    this.#publish = publish;
  }

  get isIdle() {
    return this.#later.length + this.#inbox.length === 0;
  }

  /** Makes up a transfer that a customer orders. Its purpose tells the model whose money it is. */
  newOrder(customer) {
    const chance = this.#chance;
    const { name, iban } = chance.pick(STRANGERS);
    const amount = chance.pick([12_00, 49_90, chance.between(10_00, 300_00)]);
    const order = { recipient: name, iban, amount, purpose: `Order ${++this.#serial}` };
    if (chance.oneIn(8, "instant payment")) order.type = "INSTANT_CREDIT_TRANSFER";
    this.#senders.set(order.purpose, customer);
    this.owe(customer, -amount);
    return chance.oneIn(4, "payment with a shared end-to-end id") ? { ...order, e2eId: "RENT" } : order;
  }

  owe({ iban }, cents) {
    this.owed.set(iban, (this.owed.get(iban) ?? 0) + cents);
  }

  /** Takes a payment file. The bank works on it on the next day. */
  receive(bytes) {
    const file = readPaymentFile(bytes.toString());
    this.received.push(...file.payments);
    this.fileIds.add(file.id);
    this.#inbox.push(file);
  }

  /** Answers the operator's question about an entry. */
  lookUp(day, reference) {
    return this.#history.find((entry) => entry.day === day && entry.reference === reference);
  }

  /** Takes the operator's order to return a direct debit. */
  orderReturn(day, reference) {
    const entry = this.lookUp(day, reference);
    if (entry.isReturnOrdered) return;
    entry.isReturnOrdered = true;
    this.#schedule(() => this.#book(-entry.cents, "PMNT/RDDT/UPDD", { ...entry.details[0], returnReason: "AM04" }));
  }

  /** Books one day, and publishes its files. A quiet day only finishes what is under way. */
  runDay(day, isQuiet) {
    this.day = day;
    this.#number += 1;
    this.#entries = [];
    if (this.#number === 1) for (const customer of this.#customers) this.#credit(customer, FUNDS);
    const due = this.#later.filter(({ number }) => number === this.#number);
    this.#later = this.#later.filter((item) => !due.includes(item));
    for (const { act } of due) act();
    for (const file of this.#inbox.splice(0)) this.#execute(file);
    if (!isQuiet) this.#bookOthersOrders();
    this.#report();
    this.balance += sumOf(this.#entries);
  }

  #execute(file) {
    const chance = this.#chance;
    const isRejected = chance.oneIn(8, "file rejected");
    for (const payment of file.payments) {
      if (isRejected || chance.oneIn(5, "payment rejected")) payment.rejection = "AC01";
      if (payment.rejection) this.owe(this.#senders.get(payment.purpose), payment.cents);
    }
    if (file.payments.some((payment) => payment.rejection) || !chance.oneIn(2, "file without a status report")) {
      this.#publish("pain.002", writeStatusReport({ id: `STS-${++this.#serial}`, day: this.day, file, isRejected }));
    }
    if (isRejected) return;

    for (const { id, payments } of file.batches) {
      const paid = payments.filter((payment) => !payment.rejection);
      const bookSum = (some) =>
        this.#book(-sumOf(some), "PMNT/ICDT/ESCT", null, { batch: { id, fileId: file.id, count: some.length } });
      if (paid.length > 0 && chance.oneIn(3, "batch booked as a net sum")) bookSum(paid);
      else if (chance.oneIn(3, "batch booked as a gross sum")) {
        bookSum(payments);
        for (const payment of payments.filter((each) => each.rejection)) {
          this.#book(payment.cents, "PMNT/ICDT/RRTN", { ...payment, returnReason: payment.rejection });
        }
      } else for (const payment of paid) this.#book(-payment.cents, "PMNT/ICDT/ESCT", payment);
      for (const payment of paid) if (chance.oneIn(4, "payment returned")) this.#schedule(() => this.#return(payment));
    }
  }

  #return(payment) {
    const fee = this.#chance.oneIn(3, "return less a charge") ? 3_00 : 0;
    this.charges += fee;
    this.owe(this.#senders.get(payment.purpose), payment.cents);
    this.#book(payment.cents - fee, "PMNT/ICDT/RRTN", { ...payment, returnReason: "AC04" }, { fee });
  }

  #bookOthersOrders() {
    const chance = this.#chance;
    const anyone = () => chance.pick(this.#customers);
    const anyAmount = () => chance.pick([25_00, 100_00, chance.between(1, 500_00)]);
    for (let left = chance.between(1, 3); left > 0; left -= 1) this.#credit(anyone(), anyAmount());

    if (chance.oneIn(3, "twins without a reference")) {
      const [customer, detail] = [anyone(), { debtor: STRANGERS[0], purpose: "Ticket", e2eId: undefined }];
      for (const _ of [1, 2]) this.#credit(customer, 15_00, detail, { reference: "NONREF" });
    }
    if (chance.oneIn(4, "credit reversed")) {
      const customer = anyone();
      const { cents, code, details } = this.#credit(customer, anyAmount());
      this.#schedule(() => {
        this.owe(customer, -cents);
        this.#book(-cents, code, details[0], { isReversal: true });
      });
    }
    if (chance.oneIn(4, "credit that names no customer")) {
      const customer = anyone();
      this.#credit(customer, anyAmount(), { creditor: POOLED }, { meantFor: customer });
    }
    if (chance.oneIn(3, "sum with its details in a camt.054")) {
      const details = this.#customers.slice(0, 2).map((customer) => this.#creditDetail(customer, anyAmount()));
      const notificationId = `NTF-${++this.#serial}`;
      const entry = this.#book(sumOf(details), "PMNT/RCDT/ESCT", null, {
        details,
        notificationId,
        batch: { count: 2 },
      });
      this.#publishCamt({ type: "054", id: notificationId, entries: [entry] });
    }
    if (chance.oneIn(2, "direct debit")) {
      const customer = anyone();
      const { cents, details } = this.#collect(customer, anyAmount());
      this.owe(customer, cents);
      if (chance.oneIn(2, "direct debit refunded")) {
        this.#schedule(() => {
          this.owe(customer, -cents);
          this.#book(-cents, "PMNT/RDDT/UPDD", { ...details[0], returnReason: "MD06" });
        });
      }
    }
    if (chance.oneIn(4, "direct debit not covered")) {
      const customer = anyone();
      this.#collect(customer, UNCOVERED);
      this.owe(customer, -RETURN_FEE);
    }
    if (chance.oneIn(3, "charge")) {
      const fee = chance.between(10, 20_00);
      this.charges += fee;
      this.#book(-fee, "ACMT/MDOP/CHRG", null, { text: "Account charges", fee });
    }
  }

  #creditDetail(customer, cents) {
    this.owe(customer, cents);
    const serial = ++this.#serial;
    const debtor = this.#chance.pick(STRANGERS);
    return { cents, debtor, creditor: customer, purpose: `Invoice ${serial}`, e2eId: `INV-${serial}` };
  }

  #credit(customer, cents, detail = {}, more = {}) {
    return this.#book(cents, "PMNT/RCDT/ESCT", { ...this.#creditDetail(customer, cents), ...detail }, more);
  }

  #collect(debtor, cents) {
    const detail = { debtor, creditor: STRANGERS[1], mandate: `M-${debtor.iban.slice(-6)}`, purpose: "Subscription" };
    return this.#book(-cents, "PMNT/RDDT/ESDD", { ...detail, e2eId: `DD-${++this.#serial}` });
  }

  /** The bank's references start again each day. */
  #book(cents, code, detail, more = {}) {
    const details = detail ? [{ ...detail, cents: Math.abs(cents) }] : [];
    const entry = { day: this.day, reference: `R${this.#entries.length + 1}`, cents, code, details, ...more };
    this.#entries.push(entry);
    this.#history.push(entry);
    return entry;
  }

  #schedule(act) {
    this.#later.push({ number: this.#number + this.#chance.between(1, 3), act });
  }

  #report() {
    const chance = this.#chance;
    const [number, entries] = [this.#number, this.#entries];
    const referenced = entries.filter(({ reference }) => reference !== "NONREF");
    if (chance.oneIn(2, "intraday report")) {
      const booked = chance.between(0, referenced.length);
      const soFar = referenced.map((entry, index) => ({ ...entry, isPending: index >= booked }));
      this.#publishCamt({
        type: "052",
        id: `RPT-${number}`,
        entries: soFar,
        isReworded: chance.oneIn(2, "report reworded"),
      });
    }
    if (chance.oneIn(3, "entries repeated on a virtual account")) {
      const { iban } = chance.pick(this.#customers);
      const isTheirs = ({ details }) =>
        details.length === 1 && [details[0].debtor.iban, details[0].creditor.iban].includes(iban);
      this.#publishCamt({ type: "054", id: `VRT-${number}`, account: iban, entries: referenced.filter(isTheirs) });
    }
    const statement = { type: "053", id: `STM-${number}`, number, opening: this.balance, entries };
    this.#publishCamt(statement);
    if (chance.oneIn(3, "statement reprinted")) {
      this.#publishCamt({ ...statement, version: "02", isReworded: true, entries: chance.shuffled(entries) });
    }
  }

  #publishCamt(file) {
    this.#publish(`camt.${file.type}`, writeCamt({ account: POOLED.iban, day: this.day, ...file }));
  }
}
