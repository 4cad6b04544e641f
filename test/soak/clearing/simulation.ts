import { expect } from "vitest";
import { tally } from "../../support/api.ts";
import { BALANCED } from "../../support/bank.ts";
import { dayOf } from "../../support/days.ts";
import { startSyncRig } from "../../support/sync-rig.ts";
import { Chance } from "./chance.ts";
import { Delivery } from "./delivery.ts";
import { killAt } from "./kills.ts";
import { ModelBank, POOLED, RETURN_FEE } from "./model-bank.ts";

/** This many quiet days at most follow the busy ones, until nothing is under way. */
const QUIET_DAYS = 15;

/**
 * Runs banking days between a Kontor and the model bank, with `kontor sync` as the only link. With `isCheap`, the runs
 * that are not killed take place in this process. It returns how often each thing happened.
 */
export async function simulate(kontor, { seed, days, kills, isCheap = false }) {
  const rig = await startSyncRig(kontor);
  try {
    const simulation = new Simulation(kontor, rig, new Chance(seed), isCheap);
    await simulation.setUp();
    await simulation.run(days, kills);
    await simulation.checkTheEnd();
    return simulation.chance.counts;
  } finally {
    rig.stop();
  }
}

class Simulation {
  customers = [];
  orders = [];
  isQuiet = false;

  constructor(kontor, rig, chance, isCheap) {
    Object.assign(this, { kontor, rig, chance, isCheap });
  }

  async setUp() {
    const { kontor, rig, chance } = this;
    await kontor.admin("mutation ($account: DebtorInput!) { registerClearingAccount(account: $account) { id } }", {
      account: POOLED,
    });
    await kontor.admin(`mutation { setPriceList(prices: { directDebitReturnCents: ${RETURN_FEE} }) { atmCents } }`);
    for (const _ of [1, 2, 3]) this.customers.push(await kontor.customer());

    this.delivery = new Delivery(chance, rig.sftp);
    const holders = this.customers.map(({ iban }, index) => ({ iban, name: `Sample Customer ${index}` }));
    this.bank = new ModelBank(chance, holders, (type, xml) => this.delivery.publish(type, xml));
    rig.sftp.onRename = (path) => this.takesAtOnce && this.take(path);
  }

  take(path) {
    this.bank.receive(this.rig.sftp.files.get(path).bytes);
    this.rig.sftp.files.delete(path);
  }

  async run(days, kills) {
    const { bank, chance, delivery, rig } = this;
    const chains = chance.shuffled(kills);
    for (const [index, day] of weekdaysUpToToday(days + QUIET_DAYS).entries()) {
      this.isQuiet = index >= days;
      if (this.isQuiet && bank.isIdle && delivery.isComplete) break;
      for (const name of rig.sftp.namesIn("/upload")) if (name.endsWith(".xml")) this.take(`/upload/${name}`);
      bank.runDay(day, this.isQuiet);
      delivery.deliver(this.isQuiet);
      this.takesAtOnce = !chance.oneIn(3, "file left until the next day");
      this.flags = chance.oneIn(2, "pooled debtor") ? { debtor: POOLED.iban } : {};

      if (index > 0 && !this.isQuiet) {
        await this.order();
        for (const point of chains.pop() ?? []) {
          expect(await killAt(rig, point, this.flags), `killed ${point}`).toBe(true);
          chance.count("kills");
        }
      }
      await this.syncAndAnswer();
      // Cron stores the reconciliation's days, which late files then change.
      await this.kontor.runCron();
      if (delivery.isComplete) await this.expectReconciled();
      chance.count("days");
    }
    expect(chains).toEqual([]);
  }

  async order() {
    const { bank, chance, customers } = this;
    for (let left = chance.between(2, 4); left > 0; left -= 1) {
      const customer = chance.pick(customers);
      this.orders.push(bank.newOrder(customer));
      await customer.transfer(this.orders.at(-1));
    }
    if (chance.oneIn(3, "transfer between customers")) {
      const [from, to] = chance.shuffled(customers);
      await from.transfer({ iban: to.iban, amount: 7_00 });
      bank.owe(from, -7_00);
      bank.owe(to, 7_00);
    }
  }

  async sync(more = {}) {
    const flags = { ...this.flags, ...more };
    const result = await (this.isCheap ? this.rig.run(flags) : this.rig.spawn(flags).ended);
    expect(result.output).not.toMatch(/Failed:|was refused|left out/);
    expect(result.code, result.output).toBe(result.output.includes("Needs a person") ? 2 : 0);
    return result;
  }

  /** Runs the sync, and then plays the operator, who asks the bank about each thing that the sync cannot know. */
  async syncAndAnswer() {
    const { bank, chance, kontor, rig } = this;
    const { output } = await this.sync();
    for (const [, fileId, attempt] of output.matchAll(/the message (\w+)\. Then pass --arrived ([\w-]+)/g)) {
      const isAtBank = rig.sftp.namesIn("/upload").some((name) => name.replaceAll("-", "").endsWith(`${fileId}.xml`));
      const answer = isAtBank || bank.fileIds.has(fileId) ? "arrived" : "lost";
      chance.count(`person: upload ${answer}`);
      await this.sync({ [answer]: [attempt] });
    }

    for (const { day, bankReference } of await this.entries("RETURN_DUE")) bank.orderReturn(day, bankReference);
    for (const { id, day, bankReference, amount, duplicateOfId } of await this.entries("UNMATCHED")) {
      const { fee, meantFor } = bank.lookUp(day, bankReference) ?? {};
      if (duplicateOfId) continue;
      if (amount === -fee) {
        chance.count("person: charge dismissed");
        await kontor.admin(`mutation { dismissBankEntry(id: "${id}", note: "A charge") { id } }`);
      } else if (meantFor) {
        chance.count("person: credit assigned");
        const customer = this.customers.find(({ iban }) => iban === meantFor.iban);
        await kontor.admin(`mutation { assignBankEntry(id: "${id}", to: { customerId: "${customer.id}" }) { id } }`);
      }
    }
  }

  async entries(status) {
    const fields = "id kind bookingDate bankReference amount duplicateOfId note purpose e2eId account";
    const { edges } = await this.kontor.admin(`{ bankEntries(status: ${status}) { edges { node { ${fields} } } } }`);
    return edges.map(({ node }) => ({ ...node, day: dayOf(node.bookingDate) }));
  }

  /** Once every file has been delivered, the operator's few answers must leave nothing unmatched or unexplained. */
  async expectReconciled() {
    const { bank, chance, kontor } = this;
    expect(await this.entries("UNMATCHED"), bank.day).toEqual([]);
    const { problems, accounts } = await kontor.admin(`{ reconciliation(days: 366) {
      problems accounts { account bankBalance unexplained differences { kind amount } days { day unexplained } } } }`);
    expect(problems, bank.day).toEqual([]);
    expect(accounts, bank.day).toMatchObject([{ account: POOLED.iban, bankBalance: bank.balance, unexplained: 0 }]);
    expect(accounts[0].days.filter(({ unexplained }) => unexplained)).toEqual([]);
    for (const customer of this.customers)
      expect(await customer.balance(), bank.day).toBe(bank.owed.get(customer.iban));
    chance.count("days checked");
    return accounts[0];
  }

  async checkTheEnd() {
    const { bank, kontor, orders, rig } = this;
    expect(bank.isIdle && this.delivery.isComplete).toBe(true);
    const { code, output } = await this.sync();
    expect(code, output).toBe(0);
    const { differences } = await this.expectReconciled();
    expect(differences).toEqual([{ kind: "DISMISSED", amount: -bank.charges }]);

    expect(tally(bank.received.map(({ purpose, cents, creditor }) => `${purpose} ${cents} ${creditor.iban}`))).toEqual(
      tally(orders.map(({ purpose, amount, iban }) => `${purpose} ${amount} ${iban}`)),
    );
    expect(await kontor.admin("{ payments(status: PENDING) { edges { node { id } } } }")).toEqual({ edges: [] });
    expect(await kontor.audit()).toEqual(BALANCED);
    expect(rig.sftp.namesIn("/upload")).toEqual([]);
    this.chance.counts.payments = orders.length;
  }
}

function weekdaysUpToToday(count) {
  const days = [];
  for (let date = new Date(`${dayOf(Date.now())}T12:00Z`); days.length < count; date = new Date(date - 86_400_000)) {
    if (date.getUTCDay() % 6 !== 0) days.unshift(dayOf(date));
  }
  return days;
}
