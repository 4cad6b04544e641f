// A plain model of docs/bookkeeping.md. It keeps a list, and works out every figure from the start each time.

const RATES = { VAT_5: 5, VAT_7: 7, VAT_16: 16, VAT_19: 19, VAT_0: 0, REVERSE_CHARGE: 0 };
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const rounded = (number) => Math.sign(number) * Math.round(Math.abs(number));

export class PlainBooks {
  /** Each has an `id`, an `amount` and a `year`. It may have a `category`, a `chosenYear`, `splits` and an `original`. */
  transactions = [];
  /** Each is a card payment with the `amount` that it holds. */
  holds = [];
  year: number;
  #rateChanges;

  constructor(year, rates) {
    this.year = year;
    this.#rateChanges = [{ fromYear: 0, rates }];
  }

  changeRates(rates, fromYear = this.year) {
    this.#rateChanges.push({ fromYear, rates });
  }

  ratesIn(year) {
    const changes = this.#rateChanges.filter((change) => change.fromYear <= year);
    const { vatRate, taxRate } = Object.assign({}, ...changes.map((change) => change.rates));
    return { vatRate: vatRate ?? 19, taxRate: taxRate ?? 0 };
  }

  itemsOf(transaction) {
    const { original = transaction, category, splits, amount } = transaction;
    const source = category || splits ? transaction : original;
    const parts = source.splits ?? [source];
    const shareUpTo = (count) =>
      rounded((sum(parts.slice(0, count).map((part) => part.amount)) * amount) / source.amount);

    return parts.map((part, index) => {
      const cents = shareUpTo(index + 1) - shareUpTo(index);
      const year = part.chosenYear ?? original.year;
      const rate = part.category === "VAT" ? this.ratesIn(year).vatRate : RATES[part.category];
      const vat = rate ? rounded((cents * rate) / (100 + rate)) : 0;
      const profit = rate === undefined ? 0 : cents - vat;
      return { cents, year, vat, profit, category: part.category ?? null, isIncome: original.amount > 0 };
    });
  }

  get figures() {
    const balance = sum(this.transactions.map((transaction) => transaction.amount));
    const items = this.transactions.flatMap((transaction) => this.itemsOf(transaction));
    const centsIn = (some, ...categories) =>
      sum(some.filter((item) => categories.includes(item.category)).map((item) => item.cents));

    const owed = { vatNow: 0, vatBefore: 0, taxNow: 0, taxBefore: 0 };
    for (const [year, ofYear] of Map.groupBy(items, (item) => item.year)) {
      const when = year < this.year ? "Before" : "Now";
      const profit = Math.max(0, sum(ofYear.map((item) => item.profit)));
      owed[`vat${when}`] += sum(ofYear.map((item) => item.vat)) + centsIn(ofYear, "VAT_PAYMENT", "VAT_REFUND");
      owed[`tax${when}`] +=
        rounded((profit * this.ratesIn(year).taxRate) / 100) + centsIn(ofYear, "TAX_PAYMENT", "TAX_REFUND");
    }
    const vatTotal = Math.max(0, owed.vatNow + owed.vatBefore);
    const taxTotal = Math.max(0, owed.taxNow + owed.taxBefore);
    const main = balance - vatTotal - taxTotal;
    const income = items.filter((item) => item.isIncome);

    return {
      balance,
      availableBalance: balance - sum(this.holds.map((hold) => hold.amount)),
      stats: {
        vatAmount: owed.vatNow,
        vatTotal,
        taxCurrentYearAmount: owed.taxNow,
        taxPastYearsAmount: owed.taxBefore,
        taxTotal,
        unknown: centsIn(items, null),
        main,
        yours: Math.min(main, main - centsIn(income, null)),
      },
    };
  }
}
