import { memo, type ReactElement } from 'react';
import { Field } from '../form/Field.tsx';
import { NumberField } from '../form/NumberField.tsx';
import type { Wiring } from '../form/use-fields.ts';
import { DescriptionField } from './DescriptionField.tsx';
import type { Draft } from './draft.ts';
import type { Labels } from './labels.ts';
import type { Recipe } from './recipe-schema.ts';

interface DetailsProps extends Wiring<Draft, Recipe> {
  text: Labels;
  maxServings: number;
  maxDescription: number;
  nameError: string | undefined;
  descriptionError: string | undefined;
  servingsError: string | undefined;
}

/** The fields above the ingredients. A change to the rows does not render them. */
export const Details = memo(function Details({
  text,
  maxServings,
  maxDescription,
  nameError,
  descriptionError,
  servingsError,
  ...wiring
}: DetailsProps): ReactElement {
  return (
    <>
      <Field label={text.name} error={nameError}>
        {(control) => <input {...control} {...wiring.bind('name')} autoComplete="off" />}
      </Field>
      <DescriptionField {...wiring} limit={maxDescription} text={text} error={descriptionError} />
      <NumberField
        {...wiring}
        name="amount"
        range={{ min: 1, max: maxServings }}
        label={text.servings}
        hint={text.servingsHint(1, maxServings)}
        blankText={text.noNumber}
        error={servingsError}
      />
    </>
  );
});
