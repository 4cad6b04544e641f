import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const onPath = (name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));

export const chromiumPath =
  process.env.CHROMIUM_PATH ?? ["chromium", "chromium-browser", "google-chrome"].flatMap(onPath).find(existsSync);

// Chromium obeys only the last list of features that it is given, so this one repeats Playwright's.
const DISABLED_FEATURES = [
  ...["AimEnabled", "AvoidCorsURLLoaderRestartOnRedirect", "AvoidUnnecessaryBeforeUnloadCheckSync"],
  ...["DestroyProfileOnBrowserClose", "HttpsFirstBalancedModeAutoEnable", "HttpsUpgrades", "LensOverlay"],
  ...["MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "PaintHolding", "PreconnectToSearch"],
  ...["SuppressFullscreenFromUnfocusedView", "ThirdPartyStoragePartitioning"],
  // These draw the address bar and start a spare process, which costs each window more than a second.
  ...["InitialWebUI", "PreloadTopChromeWebUI", "SpareRendererForSitePerProcess", "WebUIOmniboxAimPopup"],
  ...["WebUIOmniboxFullPopup", "WebUIOmniboxPopup", "WebUIReloadButton"],
];

export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath: chromiumPath,
    args: [
      // The browser can resolve no name but localhost, so nothing that a test does leaves this machine.
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
      "--disable-quic",
      "--disable-gpu",
      `--disable-features=${DISABLED_FEATURES.join(",")}`,
    ],
  });
}
