import { createHash, generateKeyPairSync } from "node:crypto";
import { posix } from "node:path";
import ssh2 from "ssh2";
import { listen } from "../../src/node/local/ports.ts";

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;

/** Node makes the keys, because ssh2 now and then writes an Ed25519 key that it cannot read. */
export function makeKey(type = "ec", encryption = {}) {
  const { privateKey } = generateKeyPairSync(type, {
    namedCurve: "P-256",
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: type === "ec" ? "sec1" : "pkcs1", format: "pem", ...encryption },
  });
  const parsed = ssh2.utils.parseKey(privateKey, encryption.passphrase);
  const hash = createHash("sha256").update(parsed.getPublicSSH()).digest("base64");
  return { privateKey, parsed, fingerprint: `SHA256:${hash.replace(/=$/, "")}` };
}

/** Starts an SFTP server on loopback, with its files in memory. One key can log in, and any password. */
export async function startSftpServer({ userKey, hostKeys }) {
  const connections = new Set();
  const sftp = {
    port: 0,
    folders: ["/download", "/upload", "/staging"],
    /** The files by path. */
    files: new Map(),
    /** The method of each login attempt. */
    logins: [],
    /** Is called before and after each step. It may return "fail" to refuse it, or "hang up". */
    interfere: (_step, _when, _path) => undefined,
    /** Is called in the same instant as a rename. */
    onRename: (_path) => {},
    put: (path, content, mtime = Math.floor(Date.now() / 1000)) =>
      sftp.files.set(path, { bytes: Buffer.from(content), mtime }),
    namesIn: (folder) =>
      [...sftp.files.keys()].filter((path) => posix.dirname(path) === folder).map((path) => posix.basename(path)),
    stop() {
      for (const connection of connections) connection.end();
      server.close();
    },
  };

  const server = new ssh2.Server({ hostKeys: hostKeys.map((key) => key.privateKey) }, (connection) => {
    connections.add(connection);
    connection.setNoDelay(true);
    connection.on("error", () => {}).on("close", () => connections.delete(connection));
    connection.on("authentication", (login) => {
      sftp.logins.push(login.method);
      const isUser = login.method === "publickey" && login.key.data.equals(userKey.parsed.getPublicSSH());
      const isProven = () => !login.signature || userKey.parsed.verify(login.blob, login.signature, login.hashAlgo);
      if (login.method === "password" || (isUser && isProven() === true)) login.accept();
      else login.reject(["publickey", "password"]);
    });
    connection.on("session", (accept) => accept().on("sftp", (open) => serve(sftp, open(), connection)));
  });
  sftp.port = await listen(server);
  return sftp;
}

function serve(sftp, channel, connection) {
  const handles = [];
  const handleOf = (opened) => Buffer.from(String(handles.push(opened) - 1));
  const attributesOf = ({ bytes, mtime }) => ({ mode: 0o100640, size: bytes.length, mtime, atime: mtime });
  const MISSING = ["status", STATUS_CODE.NO_SUCH_FILE];
  const OK = ["status", STATUS_CODE.OK];
  const END = ["status", STATUS_CODE.EOF];

  /** Runs a request between the two calls of `interfere`, and sends the reply that `apply` returns. */
  async function step(id, name, path, apply) {
    let fault = await sftp.interfere(name, "before", path);
    const [kind, value] = fault ? [] : apply();
    fault ??= await sftp.interfere(name, "after", path);
    if (fault === "hang up") connection.end();
    else if (fault) channel.status(id, STATUS_CODE.FAILURE);
    else channel[kind](id, value);
  }

  channel.on("error", () => {});
  channel.on("OPENDIR", (id, path) =>
    step(id, "list", path, () =>
      sftp.folders.includes(path) ? ["handle", handleOf({ path, names: sftp.namesIn(path) })] : MISSING,
    ),
  );
  channel.on("READDIR", (id, handle) => {
    const { path, names } = handles[handle];
    const listed = names.splice(0, 100).flatMap((filename) => {
      const file = sftp.files.get(`${path}/${filename}`);
      return file ? { filename, longname: `-rw-r----- 1 bank bank ${filename}`, attrs: attributesOf(file) } : [];
    });
    if (listed.length > 0) channel.name(id, listed);
    else channel.status(id, STATUS_CODE.EOF);
  });
  channel.on("OPEN", (id, path, flags) => {
    const isWriting = Boolean(flags & OPEN_MODE.WRITE);
    step(id, isWriting ? "create" : "open", path, () => {
      if (isWriting && sftp.folders.includes(posix.dirname(path))) sftp.put(path, "");
      return sftp.files.has(path) ? ["handle", handleOf({ path, isWriting, file: sftp.files.get(path) })] : MISSING;
    });
  });
  channel.on("READ", (id, handle, offset, length) => {
    const { path, file } = handles[handle];
    step(id, "read", path, () =>
      offset < file.bytes.length ? ["data", file.bytes.subarray(offset, offset + length)] : END,
    );
  });
  channel.on("WRITE", (id, handle, offset, data) => {
    const { path, file } = handles[handle];
    step(id, "write", path, () => {
      file.bytes = Buffer.concat([file.bytes], Math.max(file.bytes.length, offset + data.length));
      data.copy(file.bytes, offset);
      return OK;
    });
  });
  channel.on("CLOSE", (id, handle) => {
    const { path, isWriting } = handles[handle];
    if (isWriting) step(id, "close", path, () => OK);
    else channel.status(id, STATUS_CODE.OK);
  });
  channel.on("RENAME", (id, from, to) =>
    step(id, "rename", from, () => {
      if (!sftp.files.has(from)) return MISSING;
      if (sftp.files.has(to)) return ["status", STATUS_CODE.FAILURE];
      sftp.files.set(to, sftp.files.get(from)).delete(from);
      sftp.onRename(to);
      return OK;
    }),
  );
  channel.on("REMOVE", (id, path) => step(id, "remove", path, () => (sftp.files.delete(path) ? OK : MISSING)));
}
