// Written by `npm run generate`. Do not edit.
import { handler as handler0 } from "../../functions/.well-known/oauth-authorization-server.get.ts";
import { handler as handler1 } from "../../functions/api/admin/graphql.post.ts";
import { handler as handler2 } from "../../functions/api/graphql.get.ts";
import { handler as handler3 } from "../../functions/api/graphql.post.ts";
import { handler as handler4 } from "../../functions/api/oauth/authorize.get.ts";
import { handler as handler5 } from "../../functions/api/oauth/confirm.post.ts";
import { handler as handler6 } from "../../functions/api/oauth/consent.post.ts";
import { handler as handler7 } from "../../functions/api/oauth/login.post.ts";
import { handler as handler8 } from "../../functions/api/oauth/logout.get.ts";
import { handler as handler9 } from "../../functions/api/oauth/logout.post.ts";
import { handler as handler10 } from "../../functions/api/oauth/revoke.post.ts";
import { handler as handler11 } from "../../functions/api/oauth/token.post.ts";
import { handler as handler12 } from "../../functions/api/user/devices.get.ts";
import { handler as handler13 } from "../../functions/api/user/devices.post.ts";
import { handler as handler14 } from "../../functions/api/user/devices/[id].delete.ts";
import { handler as handler15 } from "../../functions/api/user/devices/[id]/challenges.post.ts";
import { handler as handler16 } from "../../functions/api/user/devices/[id]/challenges/[challengeId]/verify.post.ts";
import { handler as handler17 } from "../../functions/api/user/devices/[id]/verify.post.ts";
import { handler as handler18 } from "../../functions/api/user/mfa/challenges.get.ts";
import { handler as handler19 } from "../../functions/api/user/mfa/challenges.post.ts";
import { handler as handler20 } from "../../functions/api/user/mfa/challenges/[id].get.ts";
import { handler as handler21 } from "../../functions/api/user/mfa/challenges/[id].patch.ts";
import { handler as handler22 } from "../../functions/api/user/mfa/challenges/[id]/token.post.ts";
import { handler as handler23 } from "../../functions/assets/[name].get.ts";
import { handler as handler24 } from "../../functions/health.get.ts";
import type { Route } from "../api/route.ts";

export const routes: readonly Route[] = [
  { method: "GET", path: "/.well-known/oauth-authorization-server", handler: handler0 },
  { method: "POST", path: "/api/admin/graphql", handler: handler1 },
  { method: "GET", path: "/api/graphql", handler: handler2 },
  { method: "POST", path: "/api/graphql", handler: handler3 },
  { method: "GET", path: "/api/oauth/authorize", handler: handler4 },
  { method: "POST", path: "/api/oauth/confirm", handler: handler5 },
  { method: "POST", path: "/api/oauth/consent", handler: handler6 },
  { method: "POST", path: "/api/oauth/login", handler: handler7 },
  { method: "GET", path: "/api/oauth/logout", handler: handler8 },
  { method: "POST", path: "/api/oauth/logout", handler: handler9 },
  { method: "POST", path: "/api/oauth/revoke", handler: handler10 },
  { method: "POST", path: "/api/oauth/token", handler: handler11 },
  { method: "GET", path: "/api/user/devices", handler: handler12 },
  { method: "POST", path: "/api/user/devices", handler: handler13 },
  { method: "DELETE", path: "/api/user/devices/:id", handler: handler14 },
  { method: "POST", path: "/api/user/devices/:id/challenges", handler: handler15 },
  { method: "POST", path: "/api/user/devices/:id/challenges/:challengeId/verify", handler: handler16 },
  { method: "POST", path: "/api/user/devices/:id/verify", handler: handler17 },
  { method: "GET", path: "/api/user/mfa/challenges", handler: handler18 },
  { method: "POST", path: "/api/user/mfa/challenges", handler: handler19 },
  { method: "GET", path: "/api/user/mfa/challenges/:id", handler: handler20 },
  { method: "PATCH", path: "/api/user/mfa/challenges/:id", handler: handler21 },
  { method: "POST", path: "/api/user/mfa/challenges/:id/token", handler: handler22 },
  { method: "GET", path: "/assets/:name", handler: handler23 },
  { method: "GET", path: "/health", handler: handler24 },
];
