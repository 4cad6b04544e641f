import { totalOf } from "../files/pain-001.ts";
import type { StatementRow } from "../tables.ts";
import type { WorkingEntry } from "./working-entry.ts";

/** An imported entry is one that this import or an earlier one has read, with the statements that report it. */
export interface ImportedEntry {
  readonly entry: WorkingEntry;
  readonly statements: StatementRow[];
  /** This is the customer whom it names by IBAN. */
  owner: string | undefined;
}

/** A group holds the details of one sum. */
export type Group = readonly ImportedEntry[];

/** Holds the imported entries by `keyOf`, and their groups by `groupKeyOf`. */
export interface Imported {
  readonly entries: Map<string, ImportedEntry[]>;
  readonly groups: Map<string, Group[]>;
}

export const keyOf = ({ entry }: ImportedEntry): string => `${entry.day} ${entry.amountCents}`;

/** Returns the key that the group's sum has. */
export function groupKeyOf(group: Group): string {
  return `${group[0]?.entry.day} ${totalOf(group.map(({ entry }) => entry))}`;
}

/** Returns the imported entries that have the day and the amount of one of these. */
export function findAlike(imported: Imported, some: Iterable<ImportedEntry>): ImportedEntry[] {
  return [...new Set([...some].map(keyOf))].flatMap((key) => imported.entries.get(key) ?? []);
}

/** Returns the details of each sum, and the entries of each camt.054, which together may be the details of one. */
export function groupsOf(imported: readonly ImportedEntry[]): Group[] {
  const by = (key: (entry: WorkingEntry) => string | null): Group[] =>
    [...Map.groupBy(imported, ({ entry }) => key(entry))].flatMap(([id, group]) => (id === null ? [] : [group]));
  const notifications = by(({ notificationId, isCollective, account, day }) =>
    notificationId && !isCollective ? `${account} ${day} ${notificationId}` : null,
  );
  return [...by(({ sumId }) => sumId), ...notifications.filter((group) => !isOneSum(group))];
}

export function isOneSum(group: Group): boolean {
  return group.every(({ entry }) => entry.sumId !== null && entry.sumId === group[0]?.entry.sumId);
}

export function shareAStatement(one: ImportedEntry, other: ImportedEntry): boolean {
  return one.statements.some((statement) => other.statements.includes(statement));
}
