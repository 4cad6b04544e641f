import { once } from "node:events";
import { type AddressInfo, createServer, type Server } from "node:net";
import { LocalError } from "./local-error.ts";

export const LOOPBACK = "127.0.0.1";

export async function listen(server: Server, port: number = 0): Promise<number> {
  await once(server.listen(port, LOOPBACK), "listening");
  return (server.address() as AddressInfo).port;
}

/** Checks that the port is free, or with 0 finds one that is. */
export async function freePort(port: number = 0): Promise<number> {
  const probe = createServer();
  try {
    return await listen(probe, port);
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    throw new LocalError(`Port ${port} is ${isTaken ? "already in use" : "not available"}. Set PORT to another one.`);
  } finally {
    await new Promise((resolve) => probe.close(resolve));
  }
}
