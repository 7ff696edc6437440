const INPUT_EVENTS = ['keydown', 'mousedown', 'input', 'focusin'] as const;

/** The repeats of a held key and the rest of a double click belong to the press before them. */
function isNewInput(event: Event): boolean {
  const { repeat, detail = 0 }: Partial<KeyboardEvent> = event;
  return !repeat && detail < 2;
}

/** Returns what tells whether the user has done anything in the page since this call. */
export function watchInput(page: Document): () => boolean {
  let hasInput = false;
  const onInput = (event: Event): void => {
    if (!isNewInput(event)) return;
    hasInput = true;
    for (const type of INPUT_EVENTS) page.removeEventListener(type, onInput, true);
  };
  for (const type of INPUT_EVENTS) page.addEventListener(type, onInput, true);
  return () => hasInput;
}
