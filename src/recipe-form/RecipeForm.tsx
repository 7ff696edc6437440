'use client';

import { forwardRef, useId, useMemo, useRef, useState } from 'react';
import type { ForwardRefExoticComponent, ReactElement, ReactNode, RefAttributes } from 'react';
import { assertNever } from '../core/assert-never.ts';
import { withDefaults } from '../core/messages.ts';
import { Notice } from '../core/Notice.tsx';
import { classNames, type RootProps } from '../core/root-props.ts';
import { FormFrame } from '../form/FormFrame.tsx';
import type { FormView } from '../form/outcome.ts';
import { useSubmission } from '../form/use-submission.ts';
import { Details } from './Details.tsx';
import { storedIngredients, toDraft, withStored } from './draft.ts';
import type { Draft, RecipeOf, RecipeWithStored } from './draft.ts';
import { Ingredients } from './Ingredients.tsx';
import { LABELS, type Labels } from './labels.ts';
import {
  createRecipeSchema,
  MAX_DESCRIPTION,
  MAX_INGREDIENTS,
  MAX_SERVINGS,
} from './recipe-schema.ts';
import type { Ingredient, Recipe, RecipeSchemaMessages } from './recipe-schema.ts';
import { useRows, type RowEvent } from './use-rows.ts';

export type RecipeFormState = FormView['state'];

export interface RecipeFormMessages extends Labels, RecipeSchemaMessages {}

export interface RecipeFormProps<Stored extends Ingredient = Ingredient> extends RootProps {
  /**
   * Gets the valid recipe, trimmed and typed, and may be async. If it throws or rejects, the form
   * says so and keeps its values. Throw a `Refusal` to put a message on a field.
   */
  saveData?: (recipe: RecipeWithStored<Stored>) => unknown;
  /** The recipe to edit. To start again with another, change the form's `key`. */
  defaultValues?: Partial<RecipeOf<Stored>>;
  /** Gives each saved ingredient a `stored`: the object in `defaultValues` that its row began as. */
  keepStored?: boolean;
  /** The level of the form's heading, to fit the page's outline. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
  /** The most ingredient rows: a whole number of 1 or more. */
  maxIngredients?: number;
  /** The most servings: a whole number of 1 or more. */
  maxServings?: number;
  /** The most characters in the description: a whole number of 1 or more. */
  maxDescription?: number;
  /** Replaces any of the texts. */
  messages?: Partial<RecipeFormMessages>;
}

type Props<Stored extends Ingredient> = RecipeFormProps<Stored> & RefAttributes<HTMLFormElement>;

/** `forwardRef` drops type parameters, so this adds the call that has one. */
interface RecipeFormComponent extends ForwardRefExoticComponent<Props<Ingredient>> {
  <Stored extends Ingredient>(props: Props<Stored>): ReactNode;
}

function announcementOf(event: RowEvent, text: Labels, limit: number): ReactElement {
  switch (event.type) {
    case 'moved':
    case 'removed':
    case 'restored':
      return <span className="cw-visually-hidden">{text[event.type](event.row, event.rows)}</span>;
    case 'limit-reached':
      return <Notice>{text.limitReached(limit)}</Notice>;
    default:
      return assertNever(event);
  }
}

/**
 * Writes or edits a recipe: a name, a description, the servings, and a list of ingredients that can
 * be added, reordered and removed. Values and errors stay with their row wherever it goes.
 */
export const RecipeForm: RecipeFormComponent = forwardRef<HTMLFormElement, RecipeFormProps>(
  function RecipeForm(
    {
      saveData,
      defaultValues,
      keepStored,
      headingLevel = 2,
      maxIngredients = MAX_INGREDIENTS,
      maxServings = MAX_SERVINGS,
      maxDescription = MAX_DESCRIPTION,
      messages,
      className,
      ...root
    },
    ref,
  ): ReactElement {
    const text = useMemo(() => withDefaults(LABELS, messages), [messages]);
    const [initial] = useState(() => toDraft(defaultValues));
    const [stored] = useState(() => storedIngredients(defaultValues));
    const schema = useMemo(
      () => createRecipeSchema({ maxIngredients, maxServings, maxDescription, messages }),
      [maxIngredients, maxServings, maxDescription, messages],
    );
    const recipe = useSubmission<Draft, Recipe>({ schema, initial }, (valid, sent) =>
      saveData?.(keepStored ? withStored(valid, sent, stored) : valid),
    );
    const group = useRef<HTMLFieldSetElement>(null);
    const rows = useRows(group, recipe, maxIngredients);

    const headingId = useId();
    const Heading = `h${headingLevel}` as const;
    return (
      <FormFrame
        // It would outrank a name that the caller gives.
        aria-labelledby={root['aria-label'] ? undefined : headingId}
        {...root}
        ref={ref}
        className={classNames('cw-recipe-form', className)}
        view={recipe.view}
        text={text}
        announcement={rows.event && announcementOf(rows.event, text, maxIngredients)}
        onSubmit={(form, press) => {
          rows.clearEvent();
          return recipe.submit(form, press);
        }}
        onReset={() => {
          rows.clearEvent();
          rows.clearUndo();
          recipe.reset();
        }}
      >
        <Heading id={headingId} className="cw-recipe-heading">
          {text.heading}
        </Heading>
        <Details
          control={recipe.form.control}
          bind={recipe.bind}
          text={text}
          maxServings={maxServings}
          maxDescription={maxDescription}
          nameError={recipe.errorOf('name')}
          descriptionError={recipe.errorOf('description')}
          servingsError={recipe.errorOf('amount')}
        />
        <Ingredients groupRef={group} fields={recipe} rows={rows} text={text} />
      </FormFrame>
    );
  },
);
