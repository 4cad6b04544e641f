import { zipSync } from "fflate";

/** Puts the model bank's files on its server: late, twice, out of order, zipped, half written, or under one name. */
export class Delivery {
  #chance;
  #sftp;
  #published = [];
  #queue = [];
  #unfinished = [];
  #serial = 0;
  #today = 0;

  constructor(chance, sftp) {
    this.#chance = chance;
    this.#sftp = sftp;
  }

  /** Tells whether each file has been on the server, whole, at least once. */
  get isComplete() {
    return this.#unfinished.length === 0 && this.#queue.every(({ isRepeat }) => isRepeat);
  }

  publish(type, xml) {
    const chance = this.#chance;
    const file = { type, bytes: Buffer.from(xml), due: this.#today };
    this.#published.push(file);
    if (chance.oneIn(4, "file repeated"))
      this.#queue.push({ ...file, due: file.due + chance.between(0, 3), isRepeat: true });
  }

  /** Delivers one day's files. Every few days the bank clears its folder, and on others it catches up. */
  deliver(isQuiet) {
    const [chance, sftp] = [this.#chance, this.#sftp];
    // The first day's files are on time, because they bring the customers' money.
    const isCalm = this.#today === 0 || isQuiet || chance.oneIn(5, "day on which the bank catches up");
    if (this.#today % 3 === 0) for (const name of sftp.namesIn("/download")) sftp.files.delete(`/download/${name}`);
    for (const { path, bytes } of this.#unfinished.splice(0)) sftp.put(path, bytes);

    // One file of each day is on time, so that each run has an import to be killed in.
    for (const [index, file] of chance.shuffled(this.#published.splice(0)).entries()) {
      const isLate = index > 0 && chance.oneIn(3, "file late");
      this.#queue.push({ ...file, due: file.due + (isLate ? chance.between(1, 4) : 0) });
    }
    const due = chance.shuffled(this.#queue.filter((file) => file.due <= this.#today || (isCalm && !file.isRepeat)));
    this.#queue = this.#queue.filter((file) => !due.includes(file));
    this.#today += 1;
    if (chance.oneIn(2, "file under a used name")) sftp.put("/download/latest.xml", due.pop().bytes);
    if (due.length > 1 && chance.oneIn(3, "ZIP archive")) {
      const members = due.splice(0, 3).map(({ type, bytes }, index) => [`${index}-${type}.xml`, bytes]);
      due.push({ type: "ZIP", bytes: Buffer.from(zipSync(Object.fromEntries(members))) });
    }
    for (const { type, bytes } of due) {
      const path = `/download/${String(++this.#serial).padStart(4, "0")}-${type}`;
      const isHalfWritten = !isCalm && chance.oneIn(5, "file half written");
      sftp.put(path, isHalfWritten ? bytes.subarray(0, chance.between(1, bytes.length - 15)) : bytes);
      if (isHalfWritten) this.#unfinished.push({ path, bytes });
    }
  }
}
