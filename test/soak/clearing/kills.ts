/**
 * A chain lists the points at which one sync after another is killed. A point is a call to Kontor or to the server:
 * "before" it takes effect, or "after" that and before its reply. Some calls only occur after an earlier kill.
 */
export const A_FEW_KILLS = [
  ["after import", "after download"],
  ["after startSendingPaymentFile"],
  ["after write"],
  ["after rename"],
];

const STEPS = [
  ...["token", "list", "open", "read", "import", "paymentFiles", "createPaymentFile", "download", "create"],
  ...["startSendingPaymentFile", "write", "close", "rename", "markPaymentFileSent", "reconciliation"],
];

export const KILLS_AT_EVERY_STEP = [
  ["after read", "after import", "after download", "after create", "after close", "after rename"],
  ["after startSendingPaymentFile", "after abortSendingPaymentFile", "after write", "after remove"],
  ...["before", "after"].flatMap((when) => [
    ...STEPS.map((step) => [`${when} ${step}`]),
    ["before write", `${when} remove`],
    ["before rename", `${when} abortSendingPaymentFile`],
    ["after create", `${when} paymentFile`],
  ]),
];

/** Starts the command, and kills it at the point. The call stays held until the process is gone. */
export async function killAt(rig, point, flags) {
  const { child, ended } = rig.spawn(flags);
  rig.interfere = async (step, when) => {
    if (`${when} ${step}` !== point) return undefined;
    child.kill("SIGKILL");
    await ended;
    return "hang up";
  };
  const { code, output } = await ended;
  rig.interfere = () => undefined;
  if (code === 1) throw new Error(`The sync failed before it was killed ${point}:\n${output}`);
  return code === "SIGKILL";
}
