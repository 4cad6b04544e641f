import type { Sender } from "../sender.ts";

/** Devices fetch their pending challenges themselves, so a notice has nowhere else to go. */
export const sendPush: Sender = async () => "sent";
