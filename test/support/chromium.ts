import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const onPath = (name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));

export const chromiumPath =
  process.env.CHROMIUM_PATH ?? ["chromium", "chromium-browser", "google-chrome"].flatMap(onPath).find(existsSync);

export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath: chromiumPath,
    // The browser can resolve no name but localhost, so nothing that a test does leaves this machine.
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1", "--disable-quic"],
  });
}
