import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalError } from "./local-error.ts";

export interface GeneratedSecrets {
  readonly adminSecret: string;
  readonly signingSecret: string;
  readonly postgresPassword: string;
}

/** The contents of local.json, from which scripts learn how to reach a running sandbox. */
export interface LocalInfo {
  readonly url: string;
  readonly databaseUrl: string;
  readonly adminSecret: string;
}

/** Locks the folder, and returns a function that unlocks it. The lock is a socket, which closes with its process. */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new LocalError(`KONTOR_DATA: cannot create the folder ${folder} (${(error as NodeJS.ErrnoException).code}).`);
  }
  const address = lockAddress(folder);
  const probe = connect(address);
  const isHeld = await once(probe, "connect").then(
    () => true,
    () => false,
  );
  probe.destroy();
  if (isHeld) throw new LocalError(`Another Kontor is using ${folder}. Stop it, or set KONTOR_DATA to another folder.`);

  if (address.endsWith(".sock")) rmSync(address, { force: true });
  const lock = createServer((socket) => socket.destroy());
  await once(lock.listen(address), "listening");
  return () => new Promise((resolve) => lock.close(() => resolve()));
}

export function generatedSecrets(folder: string): GeneratedSecrets {
  const path = join(folder, "secrets.json");
  if (!existsSync(path)) {
    const secret = (): string => randomBytes(24).toString("hex");
    writePrivate(path, { adminSecret: secret(), signingSecret: secret(), postgresPassword: secret() });
  }
  return JSON.parse(readFileSync(path, "utf8"));
}

export function localInfoPath(folder: string): string {
  return join(folder, "local.json");
}

/** Writes the file atomically. Only its owner can read it. */
export function writePrivate(path: string, value: GeneratedSecrets | LocalInfo): void {
  writeFileSync(`${path}.new`, `${JSON.stringify(value, null, 2)}\n`, { mode: 0o600, flush: true });
  renameSync(`${path}.new`, path);
}

function lockAddress(folder: string): string {
  const name = `kontor-${createHash("sha256").update(realpathSync(folder)).digest("hex").slice(0, 16)}`;
  if (process.platform === "linux") return `\0${name}`;
  return process.platform === "win32" ? `\\\\.\\pipe\\${name}` : join(tmpdir(), `${name}.sock`);
}
