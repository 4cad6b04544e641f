import type { CustomerContext } from "../../platform/context.ts";
import { limits } from "../../platform/limits.ts";
import { Problem } from "../../platform/problem.ts";
import type { SharedConnection } from "../../platform/request-state.ts";
import { callNotifier } from "./notify-subscribers.ts";

/** The Worker's socket to an account's bell. All subscriptions on one client connection share it. */
export class NotifierConnection implements SharedConnection {
  readonly #ctx: CustomerContext;
  readonly #listeners = new Set<() => void>();
  #socket: Promise<WebSocket> | undefined;

  private constructor(ctx: CustomerContext) {
    this.#ctx = ctx;
  }

  static of(ctx: CustomerContext): SharedConnection {
    ctx.invocation.state.notifierConnection ??= new NotifierConnection(ctx);
    return ctx.invocation.state.notifierConnection;
  }

  /** Connects, unless it is connected. A ring can be missed before this resolves, so look for news after it. */
  async connect(): Promise<void> {
    this.#socket ??= this.#dial();
    await this.#socket.catch((error: unknown) => {
      this.#socket = undefined;
      throw error;
    });
  }

  /** Also calls the listener when the line drops, so that it connects again. Returns how to stop listening. */
  listen(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size > 0) return;
      this.#socket?.then((socket) => socket.close()).catch(() => {});
      this.#socket = undefined;
    };
  }

  async #dial(): Promise<WebSocket> {
    const { status, webSocket } = await callNotifier(this.#ctx, this.#ctx.customerId, {
      headers: { Upgrade: "websocket" },
    });
    if (status === 429) {
      throw new Problem("limit/sockets", `The limit of ${limits.socketsPerAccount} sockets an account is reached.`, {
        retryAfterSeconds: 15,
      });
    }
    if (!webSocket) throw new Error(`The account's bell answered ${status}`);

    const dialed = this.#socket;
    const ring = (): void => {
      for (const listener of this.#listeners) listener();
    };
    const drop = (): void => {
      if (this.#socket === dialed) this.#socket = undefined;
      ring();
    };
    webSocket.accept();
    webSocket.addEventListener("message", ring);
    webSocket.addEventListener("close", drop);
    webSocket.addEventListener("error", drop);
    return webSocket;
  }
}
