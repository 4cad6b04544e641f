/** Runs `work` on the items in order, a few at a time. It starts no further item once `shouldStop` returns true. */
export async function inParallel<Item extends object>(
  width: number,
  items: readonly Item[],
  work: (item: Item) => Promise<void>,
  shouldStop: () => boolean = () => false,
): Promise<void> {
  const waiting = [...items];
  const workThrough = async (): Promise<void> => {
    for (let item = waiting.shift(); item; item = shouldStop() ? undefined : waiting.shift()) await work(item);
  };
  await Promise.all(Array.from({ length: width }, workThrough));
}
