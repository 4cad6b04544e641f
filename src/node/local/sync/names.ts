/** Names a payment file at the bank. An instant one is marked, because EBICS sends it under another order type. */
export const finalNameOf = ({ id, isInstant }: { id: string; isInstant: boolean }): string =>
  `pain.001-${isInstant ? "instant-" : ""}${id}.xml`;

export const temporaryNameOf = (fileId: string, attempt: string): string => `pain.001-${fileId}.${attempt}.tmp`;

export const isPaymentFile = (name: string): boolean => /^pain\.001-(instant-)?[0-9a-f-]{36}\.xml$/.test(name);

export function parseTemporaryName(name: string): { fileId: string; attempt: string } | undefined {
  const [, fileId, attempt] = /^pain\.001-([0-9a-f-]{36})\.([0-9a-f-]+)\.tmp$/.exec(name) ?? [];
  return fileId && attempt ? { fileId, attempt } : undefined;
}
