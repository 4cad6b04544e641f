import { DurableObject } from "cloudflare:workers";
import { limits } from "../../platform/limits.ts";

/**
 * One for each account. It knows nothing about transactions: when rung, it tells each Worker that holds a subscriber
 * to look in Postgres. Its sockets are hibernatable, so between rings it is not in memory.
 */
export class AccountNotifier extends DurableObject {
  override fetch(request: Request): Response {
    const listeners = this.ctx.getWebSockets().filter((socket) => socket.readyState === WebSocket.OPEN);
    if (request.headers.get("Upgrade") !== "websocket") {
      for (const listener of listeners) listener.send("ring");
      return new Response(null, { status: 204 });
    }
    if (listeners.length >= limits.socketsPerAccount) return new Response(null, { status: 429 });

    const { 0: workerEnd, 1: ourEnd } = new WebSocketPair();
    this.ctx.acceptWebSocket(ourEnd);
    return new Response(null, { status: 101, webSocket: workerEnd });
  }

  override webSocketClose(socket: WebSocket): void {
    socket.close();
  }
}
