import { LocalError } from "../local-error.ts";
import { OperatorError } from "../operator.ts";
import type { BankFolder } from "./bank-folder.ts";
import { Outbox } from "./outbox.ts";
import { type Debtor, type PaymentFile, PaymentFiles } from "./payment-files.ts";
import { type Run, tryTo } from "./run.ts";

/** Kontor puts at most this many payments into a file. */
const FULL_FILE = 5000;

/** Finishes what earlier runs have left, and then sends the waiting payments. */
export async function sendPayments(run: Run, bank: BankFolder): Promise<void> {
  const files = new PaymentFiles(run.operator);
  const outbox = new Outbox(run, bank, files);
  const debtor = await findDebtor(files, run.flags.debtor);

  /** Returns false if the file was withdrawn, so that its payments wait again. */
  async function send(file: PaymentFile): Promise<boolean> {
    try {
      await outbox.upload(file);
    } catch (error) {
      const code = error instanceof OperatorError ? error.code : undefined;
      if (code === "PAYMENT_FILE_OUTDATED") {
        await files.withdraw(file.id);
        run.print(`Withdrew the file ${file.id}, because a payment in it must no longer be sent`);
        return false;
      }
      if (code !== "PAYMENT_FILE_WRONG_STATE") throw error;
      run.print(`Left the file ${file.id}, because someone else has sent or withdrawn it`);
    }
    return true;
  }

  for (const file of await files.list("SENDING")) {
    await tryTo(run, `finish the upload of the file ${file.id}`, () => outbox.recover(file));
  }
  for (const file of await files.list("MADE")) if (!run.stop.aborted) await send(file);
  // Payments that arrive meanwhile wait for the next run, or a busy bank would send them one by one.
  for (const instant of [true, false]) {
    while (!run.stop.aborted) {
      const file = await files.create(debtor, instant);
      if (!file || ((await send(file)) && file.paymentCount < FULL_FILE)) break;
    }
  }
  await outbox.removeLeftovers();
}

async function findDebtor(files: PaymentFiles, iban: string | undefined): Promise<Debtor | undefined> {
  if (iban === undefined) return undefined;
  const debtor = (await files.debtors()).find((each) => each.iban === iban.replaceAll(" ", "").toUpperCase());
  if (!debtor) throw new LocalError("--debtor must be the IBAN of an account from registerClearingAccount.");
  return debtor;
}
