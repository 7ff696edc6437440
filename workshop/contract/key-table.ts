/** The least that a row gets of its story's context. For the rest, use `KeyTable<StoryContext>`. */
export interface KeyContext {
  canvasElement: HTMLElement;
}

/** One line of a component's keyboard docs, which is also a test with a real key press. */
export interface KeyRow<Context = KeyContext> {
  /** In Playwright's names: `Shift+ArrowDown`. Spaces separate one press from the next. */
  press: string;
  /** What the docs say that it does. */
  does: string;
  /** The export name of the story whose end the test starts from. */
  story: string;
  /** The element that has focus before the press. */
  from(context: Context): HTMLElement;
  /** Asserts the effect, without waiting. It must fail before the press and pass after it. */
  check(context: Context): Promise<unknown>;
}

/** Goes in the `keys` parameter of a stories file's meta. */
export type KeyTable<Context = KeyContext> = readonly KeyRow<Context>[];

const KEY_LABELS: Record<string, string> = {
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  Control: 'Ctrl',
  Meta: 'Cmd',
};

/** The presses of a row as people name them: `['Shift+Down']`. */
export function keyLabels({ press }: KeyRow): string[] {
  return press.split(' ').map((chord) =>
    chord
      .split('+')
      .map((key) => KEY_LABELS[key] ?? key.charAt(0).toUpperCase() + key.slice(1))
      .join('+'),
  );
}

/** A row that types some letters stands for any letters, and is no shortcut. */
export const isSampleText = ({ press }: KeyRow): boolean => /^\p{L}( \p{L})+$/u.test(press);
