import type { KeyboardEvent, ReactElement } from 'react';
import { useWatch, type FieldValues, type Path } from 'react-hook-form';
import { Field, type FieldProps } from './Field.tsx';
import type { Wiring } from './use-fields.ts';
import { readWholeNumber, stepped, type Range } from './whole-number.ts';

interface NumberFieldProps<Draft extends FieldValues, Payload>
  extends Omit<FieldProps, 'children'>, Wiring<Draft, Payload> {
  name: Path<Draft>;
  range: Range;
  /** What a screen reader says while the field is blank. */
  blankText: string;
}

const STEPS: Record<string, 1 | -1> = { ArrowUp: 1, ArrowDown: -1 };

/** It is a text field, since `type="number"` takes `1e3`, hides what it cannot read, and turns with the wheel. */
export function NumberField<Draft extends FieldValues, Payload>({
  control,
  bind,
  name,
  range,
  blankText,
  ...field
}: NumberFieldProps<Draft, Payload>): ReactElement {
  const binding = bind(name);
  const typed: string = useWatch({ control, name });
  const value = readWholeNumber(typed);
  const isNumber = !Number.isNaN(value);

  const step = (event: KeyboardEvent<HTMLInputElement>): void => {
    const { key, altKey, ctrlKey, metaKey, shiftKey, nativeEvent, currentTarget: input } = event;
    const by = STEPS[key];
    // With a modifier the arrows move the caret, and in an input method they choose a candidate.
    if (!by || altKey || ctrlKey || metaKey || shiftKey || nativeEvent.isComposing) return;
    event.preventDefault();
    const next = stepped(input.value, by, range);
    if (next === input.value) return;
    input.value = next;
    binding.onChange(event);
  };

  return (
    <Field {...field}>
      {(attributes) => (
        <input
          {...attributes}
          {...binding}
          role="spinbutton"
          inputMode="numeric"
          autoComplete="off"
          aria-valuemin={range.min}
          aria-valuemax={range.max}
          aria-valuenow={isNumber ? value : undefined}
          // With no value at all, a spin button is read as zero.
          aria-valuetext={isNumber ? undefined : typed.trim() || blankText}
          onKeyDown={step}
        />
      )}
    </Field>
  );
}
