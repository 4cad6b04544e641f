import { createHash, randomBytes } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { lockFolder } from "../data-folder.ts";
import { LocalError } from "../local-error.ts";

const SHELVES = ["waiting", "imported", "dismissed", "sent"] as const;
type Shelf = (typeof SHELVES)[number];

/** What the last read of one of the bank's files found. */
export interface FileRead {
  /** This is the file's size and time. */
  readonly stamp: string;
  readonly hash: string;
  readonly firstReadAt: number;
  readonly lastReadAt: number;
}

export const hashOf = (bytes: Buffer): string => createHash("sha256").update(bytes).digest("hex").slice(0, 16);

/**
 * The sync's own folder, with a copy of each file. Losing it costs time and never money: an import can be repeated, and
 * Kontor holds the state of each payment file.
 */
export class Archive {
  readonly folder: string;
  /** This starts the id of each attempt that is made from this archive. */
  readonly id: string;
  readonly unlock: () => Promise<void>;

  /** Opens and locks the archive. Each Kontor has its own, so that a file which one has imported still reaches another. */
  static async open(parent: string, kontorUrl: string): Promise<Archive> {
    const folder = join(parent, new URL(kontorUrl).host.replace(/[^\w.-]/g, "_"));
    try {
      for (const shelf of SHELVES) mkdirSync(join(folder, shelf), { recursive: true, mode: 0o700 });
      writeFileSync(join(folder, ".gitignore"), "*\n");
    } catch (error) {
      throw new LocalError(`--archive: cannot write to ${folder} (${(error as NodeJS.ErrnoException).code}).`);
    }
    const unlock = await lockFolder(folder).catch(() => {
      throw new LocalError(`Another sync is using ${folder}.`);
    });
    return new Archive(folder, unlock);
  }

  private constructor(folder: string, unlock: () => Promise<void>) {
    this.folder = folder;
    this.unlock = unlock;
    if (!existsSync(join(folder, "id"))) this.#write("id", randomBytes(4).toString("hex"));
    this.id = hashOf(readFileSync(join(folder, "id"))).slice(0, 8);
  }

  /** Returns the last reads by path. They only save downloads, so a missing or damaged list counts as empty. */
  loadReads(): Map<string, FileRead> {
    try {
      return new Map(JSON.parse(readFileSync(join(this.folder, "reads.json"), "utf8")));
    } catch {
      return new Map();
    }
  }

  saveReads(reads: ReadonlyMap<string, FileRead>): void {
    this.#write("reads.json", JSON.stringify([...reads]));
  }

  /** Returns the hashes of all files that have been fetched. A file's name here starts with its hash. */
  hashes(): Set<string> {
    const names = SHELVES.flatMap((shelf) => readdirSync(join(this.folder, shelf)));
    return new Set(names.map((name) => name.slice(0, 16)));
  }

  /** Stores a fetched file until it is imported. It keeps the bank's time, which orders the imports. */
  addWaiting(name: string, bytes: Buffer, modifiedAt: number): void {
    const safeName = `${hashOf(bytes)}-${name.replace(/[^\w.-]/g, "_").slice(-150)}`;
    this.#write(join("waiting", safeName), bytes, new Date(modifiedAt || Date.now()));
  }

  /** Lists the files that wait, oldest first. */
  waiting(): { name: string; modifiedAt: number }[] {
    return readdirSync(join(this.folder, "waiting"))
      .filter((name) => !name.startsWith("."))
      .map((name) => ({ name, modifiedAt: statSync(join(this.folder, "waiting", name)).mtimeMs }))
      .sort((a, b) => a.modifiedAt - b.modifiedAt || a.name.slice(17).localeCompare(b.name.slice(17)));
  }

  readWaiting(name: string): Buffer {
    return readFileSync(join(this.folder, "waiting", name));
  }

  moveWaiting(name: string, to: Shelf): void {
    renameSync(join(this.folder, "waiting", name), join(this.folder, to, name));
  }

  removeWaiting(name: string): void {
    rmSync(join(this.folder, "waiting", name));
  }

  addSent(name: string, bytes: Buffer): void {
    this.#write(join("sent", name), bytes);
  }

  hasSent(name: string): boolean {
    return existsSync(join(this.folder, "sent", name));
  }

  /** The file appears whole or not at all. */
  #write(path: string, content: string | Buffer, modifiedAt = new Date()): void {
    const draft = join(this.folder, "draft");
    writeFileSync(draft, content, { mode: 0o600, flush: true });
    utimesSync(draft, modifiedAt, modifiedAt);
    renameSync(draft, join(this.folder, path));
  }
}
