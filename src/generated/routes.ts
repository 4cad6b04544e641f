// Written by `npm run generate`. Do not edit.
import { handler as handler0 } from "../../functions/api/admin/graphql.post.ts";
import { handler as handler1 } from "../../functions/api/graphql.get.ts";
import { handler as handler2 } from "../../functions/api/graphql.post.ts";
import { handler as handler3 } from "../../functions/api/oauth/token.post.ts";
import { handler as handler4 } from "../../functions/health.get.ts";
import type { Route } from "../api/route.ts";

export const routes: readonly Route[] = [
  { method: "POST", path: "/api/admin/graphql", handler: handler0 },
  { method: "GET", path: "/api/graphql", handler: handler1 },
  { method: "POST", path: "/api/graphql", handler: handler2 },
  { method: "POST", path: "/api/oauth/token", handler: handler3 },
  { method: "GET", path: "/health", handler: handler4 },
];
