import { createHash } from "node:crypto";

/** Makes the simulation's decisions from a seed, and counts what has happened. */
export class Chance {
  counts = {};
  #seed;
  #draws = 0;
  #decks = {};

  constructor(seed) {
    this.#seed = seed;
  }

  between(least, most) {
    const draw = createHash("sha256")
      .update(`${this.#seed} ${this.#draws++}`)
      .digest()
      .readUInt32BE();
    return least + (draw % (most - least + 1));
  }

  pick(items) {
    return items[this.between(0, items.length - 1)];
  }

  shuffled(items) {
    const left = [...items];
    return items.map(() => left.splice(this.between(0, left.length - 1), 1)[0]);
  }

  /** Is true once in every `times` calls with this name, so that a short run still meets each case. */
  oneIn(times, name) {
    if (!this.#decks[name]?.length) this.#decks[name] = this.shuffled([true, ...Array(times - 1).fill(false)]);
    this.counts[name] ??= 0;
    return this.#decks[name].pop() && this.count(name);
  }

  count(name) {
    this.counts[name] = (this.counts[name] ?? 0) + 1;
    return true;
  }
}
