/** The CSS behind a fault. */
export interface StyleSource {
  /** What it styles. */
  part: 'ring' | 'outline' | 'text' | 'background';
  /** The selector of its rule. Null for a `style` attribute. */
  rule: string | null;
  /** A library such as Emotion wrote the rule, and writes another for each variant of a component. */
  isGenerated?: true;
  /** Such as `outline: 2px solid var(--ring)`. */
  declaration: string;
  /** The custom property that the colour comes from. */
  token?: {
    name: string;
    value: string;
    /** The declaration draws it at a part of its strength, and so is what to change. */
    isThinned?: true;
  };
  /** The name of the stylesheet's file, where a dev server says it or it is on disk. */
  file?: string;
}
