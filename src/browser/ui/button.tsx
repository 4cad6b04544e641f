import { type ReactNode, useEffect } from "react";
import { useAction } from "./data.tsx";
import { Canceled, ErrorMessage } from "./error.tsx";
import { showToast } from "./toast.tsx";

interface ButtonProps {
  readonly children: string;
  /** Screen readers announce it after the label, which tells the buttons of several rows apart. */
  readonly subject?: string;
  readonly look?: "primary" | "danger";
  onClick(): unknown;
}

/** Runs an action, and shows its error as a toast. It is marked busy meanwhile, since a disabled button loses the focus. */
export function Button({ children, subject, look, onClick }: ButtonProps): ReactNode {
  const { run, isBusy, error } = useAction(onClick);
  useEffect(() => {
    if (error && !(error instanceof Canceled)) showToast(<ErrorMessage error={error} />);
  }, [error]);
  return (
    <button
      type="button"
      className={`small ${look ?? ""}`}
      aria-label={subject && `${children}: ${subject}`}
      aria-busy={isBusy}
      onClick={() => run()}
    >
      {children}
    </button>
  );
}
