import type { ReactElement } from 'react';
import { useWatch } from 'react-hook-form';
import { Field } from '../form/Field.tsx';
import { countCharacters } from '../form/text.ts';
import type { Wiring } from '../form/use-fields.ts';
import type { Draft } from './draft.ts';
import type { Labels } from './labels.ts';
import type { Recipe } from './recipe-schema.ts';

interface DescriptionFieldProps extends Wiring<Draft, Recipe> {
  error: string | undefined;
  limit: number;
  text: Labels;
}

/** A component of its own, so that the live count re-renders nothing else. */
export function DescriptionField({
  control,
  bind,
  limit,
  text,
  error,
}: DescriptionFieldProps): ReactElement {
  const count = countCharacters(useWatch({ control, name: 'description' }).trim(), limit);
  const hint = (
    <span className="cw-recipe-count" data-over={count > limit || undefined}>
      {count === Infinity ? text.descriptionUncounted(limit) : text.descriptionCount(count, limit)}
    </span>
  );
  return (
    <Field label={text.description} error={error} hint={hint} optional>
      {(input) => <textarea {...input} {...bind('description')} rows={3} />}
    </Field>
  );
}
