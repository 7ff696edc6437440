import { useCallback, useEffect } from 'react';
import { set, useForm } from 'react-hook-form';
import type { Control, DefaultValues, FieldValues, Path } from 'react-hook-form';
import type { Resolver, UseFormRegisterReturn, UseFormReturn } from 'react-hook-form';
import type * as z from 'zod/mini';
import { useLatest } from '../core/use-latest.ts';

/** The props that tie an uncontrolled input to the form. */
type Binding = UseFormRegisterReturn & { defaultValue: string };

/** `alsoChecks` names a field whose validity depends on this one. */
export type Bind<Draft extends FieldValues> = (
  name: Path<Draft>,
  alsoChecks?: Path<Draft>,
) => Binding;

export interface FieldsOptions<Draft, Payload> {
  schema: z.ZodMiniType<Payload>;
  /** What the fields hold at first. */
  draft: DefaultValues<Draft>;
  /** The texts and limits in the schema. When they change, the messages on show are redone. */
  rules: unknown;
}

/** What ties a field to its form. Both keep their identity. */
export interface Wiring<Draft extends FieldValues, Payload> {
  control: Control<Draft, unknown, Payload>;
  bind: Bind<Draft>;
}

export interface Fields<Draft extends FieldValues, Payload> {
  form: UseFormReturn<Draft, unknown, Payload>;
  /** Keeps its identity, so that it does not re-render a memoised row. */
  bind: Bind<Draft>;
  isInvalid: boolean;
}

function resolverFor<Draft extends FieldValues, Payload>(
  schema: z.ZodMiniType<Payload>,
): Resolver<Draft, unknown, Payload> {
  return (draft) => {
    const result = schema.safeParse(draft);
    if (result.success) return { values: result.data, errors: {} };
    const errors = {};
    for (const { path, code, message } of result.error.issues) {
      set(errors, path.join('.'), { type: code, message });
    }
    return { values: {}, errors };
  };
}

/** A form's values and their errors. `onEdit` must keep its identity. */
export function useFields<Draft extends FieldValues, Payload>(
  { schema, draft, rules }: FieldsOptions<Draft, Payload>,
  onEdit: () => void,
): Fields<Draft, Payload> {
  const form = useForm<Draft, unknown, Payload>({
    defaultValues: draft,
    resolver: resolverFor(schema),
    // The library's own goes by registration order, and takes focus again from a timer.
    shouldFocusError: false,
  });
  const { register, getValues, trigger } = form;
  const isInvalid = Object.keys(form.formState.errors).length > 0;

  const wasInvalid = useLatest(isInvalid);
  const rulesKey = JSON.stringify(rules);
  useEffect(() => {
    if (wasInvalid.current) void trigger();
  }, [rulesKey, wasInvalid, trigger]);

  const bind = useCallback<Bind<Draft>>(
    (name, alsoChecks) => ({
      ...register(name, { deps: alsoChecks, onChange: onEdit }),
      // The library fills inputs only once they mount, which would leave server HTML blank.
      defaultValue: getValues(name),
    }),
    [register, getValues, onEdit],
  );

  return { form, bind, isInvalid };
}
