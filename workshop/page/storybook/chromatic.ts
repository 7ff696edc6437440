/** Chromatic's `isChromatic()` looks for this word. */
export function answerIsChromatic(): void {
  if (!location.pathname.endsWith('/iframe.html')) return;
  const value = `${navigator.userAgent} Chromatic`;
  Object.defineProperty(navigator, 'userAgent', { value, configurable: true });
}
