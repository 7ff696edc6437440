/** Messages by the payload's field names. `form` is for the form as a whole. */
export type RefusalReasons<Payload> = Partial<Record<keyof Payload | 'form', string>>;

/** An app can load both the ES and the CommonJS build, and `instanceof` knows only its own. */
const IS_REFUSAL = Symbol.for('component-workshop.Refusal');

/**
 * Thrown by a form's handler to say why the server refused. Each message is shown on its field.
 *
 * @example
 * throw new Refusal<Order>({ color: 'This colour is sold out.' });
 */
export class Refusal<Payload = Record<string, unknown>> extends Error {
  override readonly name = 'Refusal';
  readonly reasons: RefusalReasons<Payload>;

  constructor(reasons: RefusalReasons<NoInfer<Payload>>) {
    super('The form was refused.');
    this.reasons = reasons;
    Object.defineProperty(this, IS_REFUSAL, { value: true });
  }
}

function isRefusal(thrown: unknown): thrown is Refusal {
  return IS_REFUSAL in Object(thrown);
}

/** What a thrown value has to say to the user. Any other error's text is meant for developers. */
export function reasonsIn(thrown: unknown): [field: string, message: string][] {
  if (!isRefusal(thrown)) return [];
  // Reasons often come straight from a server's JSON, whatever their type says.
  return Object.entries({ ...thrown.reasons }).flatMap(([field, message]): [string, string][] =>
    typeof message === 'string' && message.trim() ? [[field, message]] : [],
  );
}
