import { DurableObject } from "cloudflare:workers";
import { limits } from "../../platform/limits.ts";

/**
 * Each account has one notifier, which knows nothing about transactions. A plain request makes it notify each Worker
 * that has a subscriber, and that Worker then reads from Postgres. Its sockets can hibernate, so it is not in memory
 * between notifications.
 */
export class AccountNotifier extends DurableObject {
  override fetch(request: Request): Response {
    const call = new URL(request.url).searchParams;
    if (request.headers.get("Upgrade") !== "websocket") {
      for (const connection of this.#connections()) connection.send(call.get("text") ?? "notify");
      return new Response(null, { status: 204 });
    }

    // Each app has its own share, so that none can keep the others out.
    const clientId = call.get("clientId") ?? "";
    if (this.#connections(clientId).length >= limits.socketsPerApp) return new Response(null, { status: 429 });

    const { 0: workerEnd, 1: ourEnd } = new WebSocketPair();
    this.ctx.acceptWebSocket(ourEnd, [clientId]);
    return new Response(null, { status: 101, webSocket: workerEnd });
  }

  override webSocketClose(socket: WebSocket): void {
    socket.close();
  }

  #connections(clientId?: string): WebSocket[] {
    return this.ctx.getWebSockets(clientId).filter((socket) => socket.readyState === WebSocket.OPEN);
  }
}
