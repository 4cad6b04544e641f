import { appendFileSync } from "node:fs";

/** Says that some tests will not run. On GitHub it also adds a warning to the run and a line to the job's summary. */
export function reportSkipped(tests, reason) {
  const message = `Skipping ${tests}: ${reason}`;
  if (process.env.GITHUB_ACTIONS) console.log(`::warning title=Tests skipped::${message}`);
  else console.warn(message);
  if (process.env.GITHUB_STEP_SUMMARY)
    appendFileSync(process.env.GITHUB_STEP_SUMMARY, `> [!WARNING]\n> ${message}\n\n`);
}
