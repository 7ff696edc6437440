/** Does what a browser's page translation does: swaps each text node for a `<font>` of its own. */
export function translate(root: Element): void {
  for (const element of root.querySelectorAll(':not(font, option, textarea)')) {
    for (const text of [...element.childNodes].filter((node) => node instanceof Text)) {
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
    }
  }
}
