import { randomBytes } from "node:crypto";
import type { BankFolder } from "./bank-folder.ts";
import { finalNameOf, parseTemporaryName, temporaryNameOf } from "./names.ts";
import type { PaymentFile, PaymentFiles } from "./payment-files.ts";
import { formatEuros, type Run } from "./run.ts";

/** Another archive's attempt may still be under way for this long. */
const UPLOAD_TIME_MS = 15 * 60 * 1000;

/**
 * Uploads each payment file at most once. Three facts ensure that, also between syncs on different machines:
 *
 * 1. Kontor gives a file to one attempt at a time, and no byte is written before it has.
 * 2. An attempt creates its temporary file once, so that file is either renamed or removed, and never both.
 * 3. An attempt is aborted only after its temporary file has been removed, or on a person's word.
 */
export class Outbox {
  readonly #run: Run;
  readonly #bank: BankFolder;
  readonly #files: PaymentFiles;
  readonly #staging: string;

  constructor(run: Run, bank: BankFolder, files: PaymentFiles) {
    this.#run = run;
    this.#bank = bank;
    this.#files = files;
    this.#staging = run.flags.staging ?? run.flags.upload;
  }

  /** Uploads a file that is `MADE`. It throws Kontor's refusal if the attempt does not get the file. */
  async upload(file: PaymentFile): Promise<void> {
    const { archive, flags } = this.#run;
    // A restored database, or an attempt that was aborted by mistake, can make a sent file `MADE` again.
    if (await this.#hasArrived(file)) return this.#markSent(file);

    const bytes = await this.#files.download(file.id);
    const attempt = `${archive.id}-${randomBytes(6).toString("hex")}`;
    const temporary = `${this.#staging}/${temporaryNameOf(file.id, attempt)}`;
    // The empty file comes first, so that every recorded attempt has one until it is renamed.
    const open = await this.#bank.create(temporary);
    try {
      await this.#files.startSending(file.id, attempt);
      await open.write(bytes);
    } finally {
      await open.close();
    }
    await this.#bank.rename(temporary, `${flags.upload}/${finalNameOf(file)}`);
    archive.addSent(finalNameOf(file), bytes);
    await this.#files.markSent(file.id);
    this.#run.print(`Uploaded ${describe(file)}`);
  }

  /** Finds out what became of a file that is `SENDING`, and asks a person if that cannot be known. */
  async recover(file: PaymentFile): Promise<void> {
    const { archive, flags, print, tasks } = this.#run;
    const attempt = file.attempt ?? "";
    if (flags.arrived?.includes(attempt) || (await this.#hasArrived(file))) return this.#markSent(file);

    const isRecent = Date.now() - Date.parse(file.attemptedAt ?? "") < UPLOAD_TIME_MS;
    if (isRecent && !attempt.startsWith(archive.id) && !flags.lost?.includes(attempt)) {
      return print(`Left ${describe(file)} to another sync, which may be uploading it`);
    }

    const temporary = temporaryNameOf(file.id, attempt);
    if (await this.#isIn(this.#staging, temporary)) {
      await this.#bank.remove(`${this.#staging}/${temporary}`);
    } else if (!flags.lost?.includes(attempt)) {
      tasks.push(
        `It is not known whether the bank has ${describe(file)}. Ask it about the message ${file.id.replaceAll("-", "")}. Then pass --arrived ${attempt}, or --lost ${attempt} to upload the file again`,
      );
      return;
    }
    await this.#files.abortSending(file.id, attempt);
    print(`Aborted an unfinished upload of ${describe(file)}`);
  }

  /** Removes the temporary files of attempts that never got their payment file. */
  async removeLeftovers(): Promise<void> {
    for (const { name } of await this.#bank.list(this.#staging)) {
      const leftover = parseTemporaryName(name);
      const file = leftover && (await this.#files.find(leftover.fileId));
      if (!file || file.status === "MADE" || file.status === "SENDING") continue;
      // Another sync may remove it first, and a file that stays does no harm.
      await this.#bank.remove(`${this.#staging}/${name}`).catch(() => {});
    }
  }

  async #hasArrived(file: PaymentFile): Promise<boolean> {
    return this.#run.archive.hasSent(finalNameOf(file)) || this.#isIn(this.#run.flags.upload, finalNameOf(file));
  }

  async #isIn(folder: string, name: string): Promise<boolean> {
    return (await this.#bank.list(folder)).some((file) => file.name === name);
  }

  async #markSent(file: PaymentFile): Promise<void> {
    await this.#files.markSent(file.id);
    this.#run.print(`The bank already has ${describe(file)}`);
  }
}

function describe(file: PaymentFile): string {
  const { paymentCount, total } = file;
  return `${finalNameOf(file)} (${paymentCount} payment${paymentCount === 1 ? "" : "s"}, ${formatEuros(total)} EUR)`;
}
