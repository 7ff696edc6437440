/** Stops waiting, when the signal is aborted, for work that cannot itself be told to stop. */
export function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** As `Promise.all`, but if one fails, the others have stopped writing before it rejects. */
export async function allEnded<Works extends readonly unknown[] | []>(
  works: Works,
): ReturnType<typeof Promise.all<Works>> {
  await Promise.allSettled(works);
  return Promise.all(works);
}

/** Does the work when it is first asked for, and gives that answer from then on. */
export function once<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let answer: Promise<Result> | undefined;
  return () => (answer ??= work());
}
