import type { CustomerContext } from "../../platform/context.ts";
import { limits } from "../../platform/limits.ts";
import { Problem } from "../../platform/problem.ts";
import type { SharedConnection } from "../../platform/request-state.ts";
import { callNotifier, REVOCATION } from "./notify-subscribers.ts";

/** Connects the Worker to an account's notifier. All subscriptions on one client's socket share one connection. */
export class NotifierConnection implements SharedConnection {
  readonly #ctx: CustomerContext;
  readonly #subscribers = new Set<(mayBeRevoked: boolean) => void>();
  #socket: Promise<WebSocket> | undefined;

  private constructor(ctx: CustomerContext) {
    this.#ctx = ctx;
  }

  static of(ctx: CustomerContext): SharedConnection {
    ctx.invocation.state.notifierConnection ??= new NotifierConnection(ctx);
    return ctx.invocation.state.notifierConnection;
  }

  /**
   * Connects, unless it is connected already. A notification can be missed until this resolves, so read from Postgres
   * after it.
   */
  async connect(): Promise<void> {
    this.#socket ??= this.#openSocket();
    await this.#socket.catch((error: unknown) => {
      this.#socket = undefined;
      throw error;
    });
  }

  /**
   * Calls `onNotification` for each notification, and also when the connection drops, so that the subscriber connects
   * again. Its argument is true if a grant of the account may have ended. Returns a function that stops the calls.
   */
  listen(onNotification: (mayBeRevoked: boolean) => void): () => void {
    this.#subscribers.add(onNotification);
    return () => {
      this.#subscribers.delete(onNotification);
      if (this.#subscribers.size > 0) return;
      this.#socket?.then((socket) => socket.close()).catch(() => {});
      this.#socket = undefined;
    };
  }

  async #openSocket(): Promise<WebSocket> {
    const { status, webSocket } = await callNotifier(this.#ctx, this.#ctx.customerId, {
      clientId: this.#ctx.actor.clientId ?? "",
    });
    if (status === 429) {
      throw new Problem(
        "limit/sockets",
        `The limit of ${limits.socketsPerApp} sockets for one app and account is reached.`,
        {
          retryAfterSeconds: 15,
        },
      );
    }
    if (!webSocket) throw new Error(`The account's notifier answered ${status}`);

    const thisSocket = this.#socket;
    const notifyAll = (mayBeRevoked: boolean): void => {
      for (const notify of this.#subscribers) notify(mayBeRevoked);
    };
    const drop = (): void => {
      if (this.#socket === thisSocket) this.#socket = undefined;
      notifyAll(true);
    };
    webSocket.accept();
    webSocket.addEventListener("message", ({ data }) => notifyAll(data === REVOCATION));
    webSocket.addEventListener("close", drop);
    webSocket.addEventListener("error", drop);
    return webSocket;
  }
}
