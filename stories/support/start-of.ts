/** Where an element starts, growing along the line of text: a play also runs right to left. */
export function startOf(element: Element | null): number {
  if (!element) throw new Error('There is no element to measure.');
  const { left, right } = element.getBoundingClientRect();
  return element.matches(':dir(rtl)') ? -right : left;
}
