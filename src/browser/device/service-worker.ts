// This service worker only shows push messages, and caches nothing.
// It cannot approve a login. The user does that on the page, which shows who is asking.
const worker = self as unknown as ServiceWorkerGlobalScope;

worker.addEventListener("install", () => worker.skipWaiting());

worker.addEventListener("push", (event) => {
  const { id, body }: { id: number; body: string } = event.data?.json() ?? {};
  // The tag makes a message that is sent twice replace its first copy.
  event.waitUntil(worker.registration.showNotification("Kontor", { body, tag: `${id}`, icon: "/assets/kontor.svg" }));
});

worker.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(openPage());
});

async function openPage(): Promise<void> {
  const windows = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const page = windows.find(({ url }) => new URL(url).pathname === "/device");
  await (page ? page.focus() : worker.clients.openWindow("/device"));
}
