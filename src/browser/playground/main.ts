import { GraphiQL, HISTORY_PLUGIN, QUERY_BUILDER_PLUGIN } from "graphiql";
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { find } from "../dom.ts";
import { showLogin } from "../login.ts";
import { examples } from "./examples.ts";
import { transport } from "./transport.ts";

function getWorker(_id: string, language: string): Worker {
  const name = ["json", "graphql"].includes(language) ? language : "editor";
  const version = new URL(import.meta.url).search;
  return new Worker(`/assets/${name}-worker.js${version}`, { type: "module" });
}

Object.assign(globalThis, { MonacoEnvironment: { getWorker } });
showLogin();
createRoot(find("#graphiql")).render(
  createElement(GraphiQL, {
    transport,
    defaultTabs: examples,
    plugins: [HISTORY_PLUGIN, QUERY_BUILDER_PLUGIN],
    showPersistHeadersSettings: false,
  }),
);
