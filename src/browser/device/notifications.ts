import { onClick } from "../actions.ts";
import { userRoute } from "../api.ts";
import { find, say } from "../dom.ts";
import { toBase64Url } from "../format.ts";
import { currentPairing, deviceTokens } from "./binding.ts";

const section = find("#notifications");
const toggle = find("button", section);
let isOn = false;

onClick(toggle, async () => {
  if (isOn) await turnOff();
  else if ((await Notification.requestPermission()) === "granted") await subscribe();
  showState();
});

/** Registers an existing push subscription again, because its endpoint, our key or the pairing may have changed. */
export async function resumeNotifications(): Promise<void> {
  if (!("PushManager" in window && "serviceWorker" in navigator)) {
    say(section, "This browser has no Web Push. On an iPhone, add the page to the Home Screen first.");
    return;
  }
  isOn = false;
  try {
    if (await (await pushManager()).getSubscription()) await subscribe();
  } finally {
    showState();
  }
}

function showState(): void {
  const isBlocked = !isOn && Notification.permission === "denied";
  const whenOff = isBlocked
    ? "Blocked. Allow notifications in this site’s settings."
    : "Off. A login shows up only while this page is open.";
  say(section, isOn ? "On. You are told of a login even while this page is closed." : whenOff);
  toggle.textContent = isOn ? "Turn off notifications" : "Turn on notifications";
  find(".actions", section).hidden = isBlocked;
}

async function subscribe(): Promise<void> {
  const manager = await pushManager();
  const { publicKey } = await userRoute<{ publicKey: string }>(deviceTokens, "GET", "/push-key");
  const earlier = await manager.getSubscription();
  const earlierKey = earlier?.options.applicationServerKey;
  if (earlierKey && toBase64Url(earlierKey) !== publicKey) await earlier.unsubscribe();

  const subscription = await manager.subscribe({ userVisibleOnly: true, applicationServerKey: publicKey });
  await userRoute(deviceTokens, "PUT", await subscriptionPath(), subscription.toJSON());
  isOn = true;
}

async function turnOff(): Promise<void> {
  await userRoute(deviceTokens, "DELETE", await subscriptionPath());
  await (await (await pushManager()).getSubscription())?.unsubscribe();
  isOn = false;
}

async function subscriptionPath(): Promise<string> {
  return `/devices/${(await currentPairing()).deviceId}/push-subscription`;
}

async function pushManager(): Promise<PushManager> {
  await navigator.serviceWorker.register("/device/service-worker.js", { scope: "/device" });
  return (await navigator.serviceWorker.ready).pushManager;
}
