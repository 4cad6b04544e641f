import { sql } from "drizzle-orm";
import { children } from "../../../platform/children.ts";

export interface Receipt {
  readonly id: string;
  readonly number: number;
  readonly name: string;
  readonly filetype: string;
}

export const receiptsOfTransaction = children<Receipt>(
  sql`select id, number, name, filetype from receipts where transaction_id = transactions.id and status = 'ATTACHED' order by number`,
);

export function objectKey(receiptId: string): string {
  return `receipts/${receiptId}`;
}
