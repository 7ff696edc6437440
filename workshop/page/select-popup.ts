/**
 * WebKit opens a select's own popup for a play's simulated mouse-down, as no other engine does.
 * The popup then takes the keys, and chooses an option as it closes.
 */
export function keepSelectPopupsClosed(): void {
  const { dispatchEvent } = EventTarget.prototype;
  HTMLSelectElement.prototype.dispatchEvent = function (event) {
    if (event.type !== 'mousedown') return dispatchEvent.call(this, event);
    // The play must still be told what the page did, or it would not focus the select.
    let isAllowed: boolean | undefined;
    const prevent = (): void => {
      isAllowed = !event.defaultPrevented;
      event.preventDefault();
    };
    addEventListener('mousedown', prevent);
    const result = dispatchEvent.call(this, event);
    removeEventListener('mousedown', prevent);
    return isAllowed ?? result;
  };
}
