import { useCallback, useEffect } from 'react';
import { get, set, useForm } from 'react-hook-form';
import type { Control, DefaultValues, FieldValues, Path, PathValue } from 'react-hook-form';
import type { RefCallBack, Resolver, UseFormReturn } from 'react-hook-form';
import type * as z from 'zod/mini';
import { useLatest } from '../core/use-latest.ts';

type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
type OnEdit = (event: { currentTarget: Input }) => void;

/** The props that tie an uncontrolled input to the form. */
interface Binding {
  name: string;
  ref: RefCallBack;
  defaultValue: string;
  onChange: OnEdit;
  onInput: OnEdit;
  onBlur: OnEdit;
}

/** `alsoChecks` names a field whose validity depends on this one. */
export type Bind<Draft extends FieldValues> = (
  name: Path<Draft>,
  alsoChecks?: Path<Draft>,
) => Binding;

export interface FieldsOptions<Draft, Payload> {
  /** Must be memoised. When it changes, the messages on show are redone. */
  schema: z.ZodMiniType<Payload>;
  /** What the fields hold at first, and after a reset. Must never change. */
  initial: Draft & DefaultValues<Draft>;
}

/** What ties a field to its form. Both keep their identity. */
export interface Wiring<Draft extends FieldValues, Payload> {
  control: Control<Draft, unknown, Payload>;
  bind: Bind<Draft>;
}

/** The functions keep their identity, so that they do not re-render a memoised row. */
export interface Fields<Draft extends FieldValues, Payload> {
  form: UseFormReturn<Draft, unknown, Payload>;
  bind: Bind<Draft>;
  /** A copy of what the inputs show. A script or an extension can change that with no event. */
  readInputs(container: ParentNode): Draft;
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

/** Whether the input has a value that the draft lacks. A row that is about to go has none. */
function differs(input: Input, draft: FieldValues): boolean {
  const known: unknown = get(draft, input.name);
  return typeof known === 'string' && known !== input.value;
}

/** A form's values and their errors. `onEdit` must keep its identity. */
export function useFields<Draft extends FieldValues, Payload>(
  { schema, initial }: FieldsOptions<Draft, Payload>,
  onEdit: (draft: Draft) => void,
): Fields<Draft, Payload> {
  const form = useForm<Draft, unknown, Payload>({
    defaultValues: initial,
    resolver: resolverFor(schema),
    // We move focus ourselves. The library goes by registration order, and does it again from a timer.
    shouldFocusError: false,
  });
  const { register, getValues, setValue, trigger } = form;
  const isInvalid = Object.keys(form.formState.errors).length > 0;

  const wasInvalid = useLatest(isInvalid);
  useEffect(() => {
    if (wasInvalid.current) void trigger();
  }, [schema, wasInvalid, trigger]);

  // The library takes what was typed before hydration, but does not tell the fields that watch it.
  useEffect(() => {
    for (const [name, value] of Object.entries(getValues())) {
      if (typeof value !== 'string' || value === initial[name]) continue;
      void register(name as Path<Draft>).onChange({ target: { name, value } });
    }
  }, [initial, getValues, register]);

  const bind = useCallback<Bind<Draft>>(
    (name, alsoChecks) => {
      const { ref, onChange } = register(name, { deps: alsoChecks });
      const readInput: OnEdit = ({ currentTarget: target }) => {
        if (!differs(target, getValues())) return;
        void onChange({ target });
        onEdit(getValues());
      };
      return {
        name,
        ref,
        // The library fills inputs only once they mount, which would leave server HTML blank.
        defaultValue: getValues(name),
        onChange: readInput,
        // React leaves out onChange for a value that a script has set.
        onInput: readInput,
        onBlur: readInput,
      };
    },
    [register, getValues, onEdit],
  );

  const readInputs = useCallback(
    (container: ParentNode): Draft => {
      const known = getValues();
      for (const input of container.querySelectorAll<Input>('.cw-input')) {
        if (!differs(input, known)) continue;
        setValue(input.name as Path<Draft>, input.value as PathValue<Draft, Path<Draft>>);
      }
      // JSON makes the copy, since jsdom lacks structuredClone.
      return JSON.parse(JSON.stringify(getValues()));
    },
    [getValues, setValue],
  );

  return { form, bind, readInputs, isInvalid };
}
