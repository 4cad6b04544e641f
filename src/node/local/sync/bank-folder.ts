import { open, readdir, readFile, rename, stat, unlink } from "node:fs/promises";
import { resolve } from "node:path";

export interface BankFile {
  readonly name: string;
  readonly size: number;
  /** This is in milliseconds by the bank's clock, or 0 if the bank does not tell. */
  readonly modifiedAt: number;
}

export interface OpenFile {
  write(bytes: Buffer): Promise<void>;
  close(): Promise<void>;
}

/** The place where files are exchanged with the bank. Paths are relative to it, unless they are absolute. */
export interface BankFolder {
  /** Lists a folder's files, without its subfolders. */
  list(folder: string): Promise<BankFile[]>;
  read(path: string): Promise<Buffer>;
  /** Creates an empty file, and keeps it open. */
  create(path: string): Promise<OpenFile>;
  /** This must be atomic, and fail if the file is missing. */
  rename(from: string, to: string): Promise<void>;
  /** This must fail if the file is missing. */
  remove(path: string): Promise<void>;
  close(): Promise<void>;
}

export function localFolder(root: string): BankFolder {
  return {
    async list(folder) {
      const files: BankFile[] = [];
      for (const name of await readdir(resolve(root, folder))) {
        // The program behind the folder may take a file away at any moment.
        const stats = await stat(resolve(root, folder, name)).catch((error: NodeJS.ErrnoException) =>
          error.code === "ENOENT" ? undefined : Promise.reject(error),
        );
        if (stats?.isFile()) files.push({ name, size: stats.size, modifiedAt: stats.mtimeMs });
      }
      return files;
    },
    read: (path) => readFile(resolve(root, path)),
    async create(path) {
      const handle = await open(resolve(root, path), "wx", 0o640);
      return { write: (bytes) => handle.writeFile(bytes).then(() => handle.sync()), close: () => handle.close() };
    },
    rename: (from, to) => rename(resolve(root, from), resolve(root, to)),
    remove: (path) => unlink(resolve(root, path)),
    close: async () => {},
  };
}
