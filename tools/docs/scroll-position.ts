const READER_ACTS = ['wheel', 'pointerdown', 'keydown'];

/** Storybook's router numbers the entries of the history. Another site's is not ours to read. */
const historyEntry = (): unknown => (frameElement ? parent.history.state?.idx : undefined);

/** Storybook opens each page at its top. This returns to the place that Back or Forward left. */
export function keepScrollPosition(): () => void {
  const entry = historyEntry();
  const key = `scroll ${entry} ${new URLSearchParams(location.search).get('id')}`;
  // Leaving a story in the middle of its play reloads the preview, and the tiles then come anew.
  let top = Number(sessionStorage.getItem(key));
  const growth = new ResizeObserver(() => top && scrollTo({ top }));
  growth.observe(document.querySelector('main.docs') ?? document.body);

  const note = (): void => {
    if (!top && historyEntry() === entry) sessionStorage.setItem(key, String(scrollY));
  };
  const leaving = new AbortController();
  const options = { capture: true, passive: true, signal: leaving.signal };
  for (const type of READER_ACTS) addEventListener(type, () => (top = 0), options);
  // A click may follow a scroll within the same frame.
  for (const type of ['scroll', 'click']) addEventListener(type, note, options);
  return () => {
    growth.disconnect();
    leaving.abort();
  };
}
