import type { ReactNode } from "react";
import { createStore, useStore } from "./store.ts";

const SHOWN_MS = 8_000;

const toast = createStore<ReactNode>(null);
let timer: number | undefined;

/** Reports the result of an action at the foot of the window, in place of the last one. */
export function showToast(content: ReactNode): void {
  toast.set(typeof content === "string" ? <p>{content}</p> : content);
  clearTimeout(timer);
  timer = setTimeout(hideToast, SHOWN_MS);
}

export function hideToast(): void {
  toast.set(null);
}

/** An app renders this once. */
export function Toast(): ReactNode {
  return (
    <div className="toast" role="status">
      {useStore(toast)}
    </div>
  );
}
