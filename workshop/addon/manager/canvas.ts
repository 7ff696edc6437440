/** The window of the story on screen. */
export function canvasWindow(): Window | null {
  return (
    document.querySelector<HTMLIFrameElement>('iframe#storybook-preview-iframe')?.contentWindow ??
    null
  );
}
