import { QueryClientProvider } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { Loading, queryClient } from "../ui/data.tsx";
import { useStore } from "../ui/store.ts";
import { Toast } from "../ui/toast.tsx";
import { LoggedIn } from "./logged-in.tsx";
import { LoggedOut } from "./logged-out.tsx";
import { loginState, resumeLogin } from "./login.ts";
import { root } from "./settings.ts";

function Console(): ReactNode {
  const state = useStore(loginState);
  if (state.is === "in") return <LoggedIn />;
  return <main className="narrow">{state.is === "out" ? <LoggedOut {...state} /> : <Loading />}</main>;
}

resumeLogin();
createRoot(root).render(
  <QueryClientProvider client={queryClient}>
    <Console />
    <Toast />
  </QueryClientProvider>,
);
