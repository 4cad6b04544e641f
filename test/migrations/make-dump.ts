// `npm run dump`: records a database of this version, and what the API says about it, for later migrations to keep.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildClientSchema, getIntrospectionQuery, printSchema } from "graphql";
import { startSandbox } from "../../src/node/local/sandbox.ts";
import { buildWorker } from "../../src/node/tooling/build-worker.ts";
import { Api } from "../support/api.ts";
import { Bank } from "../support/bank.ts";
import { ask, DUMPS, dumpDatabase } from "./dump.ts";
import { fillSampleBank } from "./sample-bank.ts";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const folder = `${DUMPS}/${version}`;
const schemaFolder = `test/contract/released/${version}`;

await buildWorker();
const sandbox = await startSandbox({ cron: false, signingSecret: "test" });
try {
  const bank = Object.assign(new Bank(sandbox), { runCron: sandbox.runCron });
  const { questions, ...facts } = await fillSampleBank(bank);
  const script = await dumpDatabase(bank);
  const answered = [];
  for (const question of questions) answered.push({ ...question, answer: await ask(bank, question) });

  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/database.sql.gz`, gzipSync(script, { level: 9 }));
  writeFileSync(`${folder}/answers.jsonl`, [facts, ...answered].map((line) => `${JSON.stringify(line)}\n`).join(""));

  mkdirSync(schemaFolder, { recursive: true });
  for (const [name, path] of Object.entries({ public: "/api/graphql", admin: "/api/admin/graphql" })) {
    const { data } = await new Api(bank.url + path).send(
      getIntrospectionQuery({ descriptions: false, inputValueDeprecation: true }),
    );
    writeFileSync(`${schemaFolder}/${name}.graphql`, `${printSchema(buildClientSchema(data))}\n`);
  }
  console.log(`Wrote ${folder} and ${schemaFolder}. Run "npm run format".`);
} finally {
  await sandbox.stop();
}
