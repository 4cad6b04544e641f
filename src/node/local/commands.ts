import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { banner } from "./banner.ts";
import { type LocalInfo, localInfoPath, lockFolder } from "./data-folder.ts";
import { issueFullToken } from "./demo.ts";
import { LocalError } from "./local-error.ts";
import { createOperator } from "./operator.ts";
import { type SandboxOptions, startSandbox } from "./sandbox.ts";
import { onNpmGone, onStopSignal } from "./stop-signals.ts";

const OUR_FILES = ["postgres", "postgres.new", "postgres.log", "storage", "local.json", "secrets.json"];

export async function start(options: SandboxOptions & { dataFolder: string }): Promise<void> {
  const sandbox = await startSandbox({ ...options, demo: true, onLog: console.log });
  const stop = (): Promise<void> => sandbox.stop().finally(() => process.exit(0));
  onStopSignal(stop);
  onNpmGone(stop);
  // If this process ends without a stop signal, the sandbox has died.
  process.exitCode = 1;
  if (sandbox.demo) console.log(await banner(sandbox, sandbox.demo, localInfoPath(options.dataFolder)));
}

export async function printToken(dataFolder: string, customerId: string | undefined, admin: boolean): Promise<void> {
  const notRunning = new LocalError(`No sandbox is running on ${dataFolder}. Start one with "kontor start".`);
  if (!existsSync(localInfoPath(dataFolder))) throw notRunning;

  const { url, adminSecret }: LocalInfo = JSON.parse(readFileSync(localInfoPath(dataFolder), "utf8"));
  const operator = createOperator(url, adminSecret);
  const adminToken = await operator.token().catch(() => Promise.reject(notRunning));
  if (admin) return console.log(adminToken);

  const demoId = async (): Promise<string> =>
    (await operator.graphql<{ demoCustomer: { id: string } | null }>("{ demoCustomer { id } }")).demoCustomer?.id ?? "";
  console.log(await issueFullToken(operator, customerId ?? (await demoId())));
}

/** Removes only what a sandbox put there, in case the folder is someone's home. */
export async function reset(dataFolder: string): Promise<void> {
  if (
    !existsSync(join(dataFolder, "secrets.json")) ||
    !["postgres", "storage"].some((name) => existsSync(join(dataFolder, name)))
  ) {
    return console.log(`${dataFolder} holds no sandbox, so there is nothing to remove.`);
  }
  const unlock = await lockFolder(dataFolder);
  for (const name of OUR_FILES) rmSync(join(dataFolder, name), { recursive: true, force: true });
  await unlock();
  console.log(`Removed the sandbox in ${dataFolder}. The next start begins afresh.`);
}
