import { useState, type ReactElement } from 'react';
import { useWatch } from 'react-hook-form';
import { Field, type FieldProps } from '../form/Field.tsx';
import type { Wiring } from '../form/use-fields.ts';
import type { ColorOption } from './colors.ts';
import type { Draft } from './draft.ts';
import type { Order } from './order-schema.ts';

interface ColorFieldProps extends Omit<FieldProps, 'children'>, Wiring<Draft, Order> {
  options: readonly ColorOption[];
  placeholder: string;
}

export function ColorField({
  control,
  bind,
  options,
  placeholder,
  ...field
}: ColorFieldProps): ReactElement {
  const chosen = useWatch({ control, name: 'color' });
  const offered = options.find(({ value }) => value === chosen);
  const [last, setLast] = useState(offered);
  if (offered && (offered.value !== last?.value || offered.label !== last.label)) setLast(offered);
  // A color that is withdrawn stays for as long as it is chosen, so the choice never changes unseen.
  const shown = !offered && last?.value === chosen ? [...options, last] : options;

  return (
    <Field {...field}>
      {(attributes) => (
        <div className="cw-select cw-order-color">
          <select {...attributes} {...bind('color')}>
            <option value="">{placeholder}</option>
            {shown.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </div>
      )}
    </Field>
  );
}
