import { DurableObject } from "cloudflare:workers";
import { limits } from "../../platform/limits.ts";

/**
 * Each account has one notifier, which knows nothing about transactions. A plain request makes it notify each Worker
 * that has a subscriber, and that Worker then reads from Postgres. Its sockets can hibernate, so it is not in memory
 * between notifications.
 */
export class AccountNotifier extends DurableObject {
  override fetch(request: Request): Response {
    const connections = this.ctx.getWebSockets().filter((socket) => socket.readyState === WebSocket.OPEN);
    if (request.headers.get("Upgrade") !== "websocket") {
      for (const connection of connections) connection.send("notify");
      return new Response(null, { status: 204 });
    }
    if (connections.length >= limits.socketsPerAccount) return new Response(null, { status: 429 });

    const { 0: workerEnd, 1: ourEnd } = new WebSocketPair();
    this.ctx.acceptWebSocket(ourEnd);
    return new Response(null, { status: 101, webSocket: workerEnd });
  }

  override webSocketClose(socket: WebSocket): void {
    socket.close();
  }
}
