import type { Exchange } from "../api/route.ts";
import { notFound } from "../platform/problem.ts";
import stylesheet from "./assets/kontor.css";
import logo from "./assets/kontor.svg";

const assets = new Map([
  ["kontor.css", { type: "text/css", text: stylesheet }],
  ["kontor.svg", { type: "image/svg+xml", text: logo }],
]);

export function serveAsset(c: Exchange, name: string): Response {
  const asset = assets.get(name);
  if (!asset) throw notFound("asset", "name");
  return c.body(asset.text, 200, {
    "Content-Type": `${asset.type}; charset=utf-8`,
    "Cache-Control": "public, max-age=300",
  });
}
