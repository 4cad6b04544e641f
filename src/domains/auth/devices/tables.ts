import { index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../../platform/columns.ts";
import { customers } from "../../customers/tables.ts";

export const devices = pgTable(
  "devices",
  {
    id: uuid().primaryKey(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    name: text().notNull(),
    /** Holds an uncompressed P-256 point, in hex. */
    publicKey: text().notNull(),
    /** Identifies the grant that asked for the pairing. That grant may have ended since. */
    pairingGrantId: uuid(),
    createdAt: instant().notNull().defaultNow(),
    /** It is null until the device has signed its SMS code. */
    verifiedAt: instant(),
  },
  (device) => [index("devices_by_customer").on(device.customerId)],
);

/** Each row holds a text for a device to sign. The row is deleted when it is used. */
export const deviceChallenges = pgTable("device_challenges", {
  id: uuid().primaryKey(),
  deviceId: uuid()
    .notNull()
    .references(() => devices.id, { onDelete: "cascade" }),
  stringToSign: text().notNull(),
  expiresAt: instant().notNull(),
});

export type Device = typeof devices.$inferSelect;
