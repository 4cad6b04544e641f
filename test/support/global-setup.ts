import { startSandbox } from "../../src/node/local/sandbox.ts";
import { buildWorker } from "../../src/node/tooling/build-worker.ts";
import { chromiumPath } from "./chromium.ts";

/** One sandbox for the whole run. Tests keep out of each other's way by each making their own customers. */
export default async function setUp(project) {
  if (!chromiumPath)
    console.warn("Skipping the browser tests: no Chromium is on the PATH, and CHROMIUM_PATH is not set.");
  await buildWorker();
  const faults: string[] = [];
  const onLog = (line) => {
    if (!/^\{"level":"(info|warn)"/.test(line)) faults.push(line);
  };
  const { url, databaseUrl, adminSecret, stop } = await startSandbox({ cron: false, signingSecret: "test", onLog });
  project.provide("sandbox", { url, databaseUrl, adminSecret });

  return async () => {
    await stop();
    if (faults.length > 0) {
      process.exitCode = 1;
      console.error(`The Worker logged errors of its own:\n${faults.slice(0, 5).join("\n")}`);
    }
  };
}
