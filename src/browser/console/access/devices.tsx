import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { userRoute } from "../../api.ts";
import { Button } from "../../ui/button.tsx";
import { Loaded } from "../../ui/data.tsx";
import { openForm } from "../../ui/form.tsx";
import { Row, Rows, Section } from "../../ui/layout.tsx";
import { showToast } from "../../ui/toast.tsx";
import { local, quoted, translated } from "../../ui/translation.ts";
import { tokens } from "../login.ts";

interface Device {
  readonly id: string;
  readonly name: string;
  readonly createdAt: string;
}

const t = translated(
  {
    title: "Devices",
    empty: "No device is paired.",
    paired: (date: string) => `Paired on ${date}`,
    remove: "Remove",
    ask: (name: string) => `Remove ${name}?`,
    effect: "The device loses its access at once, and so do the logins that it approved.",
    removed: (name: string) => `${name} has been removed.`,
  },
  {
    title: "Geräte",
    empty: "Kein Gerät ist gekoppelt.",
    paired: (date) => `Gekoppelt am ${date}`,
    remove: "Entfernen",
    ask: (name) => `${name} entfernen?`,
    effect: "Das Gerät verliert sofort seinen Zugriff, ebenso die Anmeldungen, die es freigegeben hat.",
    removed: (name) => `${name} wurde entfernt.`,
  },
);

export function Devices(): ReactNode {
  const query = useQuery({ queryKey: ["devices"], queryFn: () => userRoute<Device[]>(tokens, "GET", "/devices") });
  return (
    <Section title={t.title}>
      <Loaded query={query}>
        {(devices) => (
          <Rows empty={t.empty}>
            {devices.map(({ id, name, createdAt }) => (
              <Row key={id} title={name} lines={[t.paired(local.date(createdAt))]}>
                <Button look="danger" subject={name} onClick={() => remove(id, quoted(name))}>
                  {t.remove}
                </Button>
              </Row>
            ))}
          </Rows>
        )}
      </Loaded>
    </Section>
  );
}

async function remove(id: string, name: string): Promise<void> {
  const onSubmit = (): Promise<unknown> => userRoute(tokens, "DELETE", `/devices/${id}`);
  await openForm({ title: t.ask(name), lead: t.effect, submit: t.remove, isDangerous: true, onSubmit });
  showToast(t.removed(name));
}
