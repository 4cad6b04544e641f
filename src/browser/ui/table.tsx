import type { ReactNode } from "react";

export interface Column<Item> {
  readonly title: string;
  /** An `amount` is aligned to the right. So are `buttons`, whose title only a screen reader gets. */
  readonly kind?: "amount" | "buttons";
  cell(item: Item): ReactNode;
}

interface TableProps<Item> {
  readonly label: string;
  readonly columns: readonly Column<Item>[];
  readonly items: readonly Item[];
  keyOf(item: Item): string;
}

/** On a phone, each row becomes a block that repeats the columns' titles. */
export function Table<Item>({ label, columns, items, keyOf }: TableProps<Item>): ReactNode {
  return (
    <table className="table" aria-label={label}>
      <thead>
        <tr>
          {columns.map(({ title, kind }) => (
            <th key={title} scope="col" data-kind={kind}>
              {kind === "buttons" ? <span className="unseen">{title}</span> : title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item) => (
          <tr key={keyOf(item)}>
            {columns.map(({ title, kind, cell }) => (
              <td key={title} data-title={title} data-kind={kind}>
                {cell(item)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
