export interface Pairing {
  readonly deviceId: string;
  /** The key is not extractable: a script can sign with it, but cannot read it. */
  readonly privateKey: CryptoKey;
}

interface Stored {
  refreshToken: string;
  pairing: Pairing;
}

const STORE = "device";

export function load<Name extends keyof Stored>(name: Name): Promise<Stored[Name] | undefined> {
  return transact("readonly", (store) => store.get(name));
}

export async function save<Name extends keyof Stored>(name: Name, value: Stored[Name] | undefined): Promise<void> {
  await transact("readwrite", (store) => store.put(value, name));
}

/** IndexedDB is the only storage that can hold a key without exporting it. */
function transact<Result>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("kontor");
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, mode);
      const request = act(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}
