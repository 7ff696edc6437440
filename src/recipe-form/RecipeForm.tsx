'use client';

import { forwardRef, useCallback, useId, useMemo, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { assertNever } from '../core/assert-never.ts';
import { withDefaults } from '../core/messages.ts';
import { classNames, type RootProps } from '../core/root-props.ts';
import { FormFrame } from '../form/FormFrame.tsx';
import { useSubmission, type FormView } from '../form/use-submission.ts';
import { Details } from './Details.tsx';
import { toDraft, type Draft } from './draft.ts';
import { Ingredients, type RowEvent } from './Ingredients.tsx';
import { LABELS, type Labels } from './labels.ts';
import { createRecipeSchema, MAX_INGREDIENTS } from './recipe-schema.ts';
import type { Recipe, RecipeSchemaMessages } from './recipe-schema.ts';

export type RecipeFormState = FormView['state'];

export interface RecipeFormMessages extends Labels, RecipeSchemaMessages {}

export interface RecipeFormProps extends RootProps {
  /**
   * Gets the valid recipe, trimmed and typed, and may be async. If it throws or rejects, the form
   * says so and keeps its values. Throw a `Refusal` to put a message on a field.
   */
  saveData?: (recipe: Recipe) => unknown;
  /** The recipe to edit. To start again with another, change the form's `key`. */
  defaultValues?: Partial<Recipe>;
  /** The level of the form's heading, to fit the page's outline. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
  /** The most ingredient rows: a whole number of 1 or more. */
  maxIngredients?: number;
  /** Replaces any of the texts. */
  messages?: Partial<RecipeFormMessages>;
}

/** A row that moves or goes can be seen to, so only a screen reader is told. */
function rowNews(event: RowEvent, text: Labels, limit: number): ReactNode {
  switch (event.type) {
    case 'moved':
    case 'removed':
      return <span className="cw-visually-hidden">{text[event.type](event.row, event.rows)}</span>;
    case 'limit-reached':
      return <p className="cw-notice">{text.limitReached(limit)}</p>;
    default:
      return assertNever(event);
  }
}

/**
 * Writes or edits a recipe: a name, a description, the servings, and a list of ingredients that can
 * be added, reordered and removed. Values and errors stay with their row wherever it goes.
 */
export const RecipeForm = forwardRef<HTMLFormElement, RecipeFormProps>(function RecipeForm(
  {
    saveData,
    defaultValues,
    headingLevel = 2,
    maxIngredients = MAX_INGREDIENTS,
    messages,
    className,
    ...root
  },
  ref,
): ReactElement {
  const text = useMemo(() => withDefaults(LABELS, messages), [messages]);
  const [draft] = useState(() => toDraft(defaultValues));
  const rules = useMemo(() => ({ maxIngredients, messages }), [maxIngredients, messages]);
  const schema = useMemo(() => createRecipeSchema(rules), [rules]);
  const recipe = useSubmission<Draft, Recipe>({ schema, draft, rules }, saveData);
  const { onEdit } = recipe;
  const { errors } = recipe.form.formState;

  const [rowEvent, setRowEvent] = useState<RowEvent>();
  const onRowEvent = useCallback(
    (event?: RowEvent) => {
      setRowEvent(event);
      if (event?.type !== 'limit-reached') onEdit();
    },
    [onEdit],
  );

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
      news={rowEvent && rowNews(rowEvent, text, maxIngredients)}
      onSubmit={(event) => {
        setRowEvent(undefined);
        void recipe.submit(event);
      }}
    >
      <Heading id={headingId} className="cw-recipe-heading">
        {text.heading}
      </Heading>
      <Details
        control={recipe.form.control}
        bind={recipe.bind}
        text={text}
        nameError={errors.name?.message}
        descriptionError={errors.description?.message}
        servingsError={errors.amount?.message}
      />
      <Ingredients fields={recipe} limit={maxIngredients} text={text} onEvent={onRowEvent} />
    </FormFrame>
  );
});
