import { useId, useState, type ChangeEvent, type ComponentProps, type ReactElement } from 'react';
import { orderSchema, type Order, type OrderFormProps } from '../../src/index.ts';

const LABELS = {
  firstName: 'First name',
  lastName: 'Last name',
  email: 'Email',
  color: 'Color',
  quantity: 'Quantity',
};
const NAMES = Object.keys(LABELS) as (keyof Order)[];
const STATUS = {
  editing: '',
  submitting: 'Sending your order...',
  submitted: 'Your order has been sent.',
  failed: 'Your order could not be sent. Try again.',
};

/** A second OrderForm, with other markup and no form library, for the same stories to pass on. */
export function PlainOrderForm({ onSubmit, defaultValues }: OrderFormProps): ReactElement {
  const id = useId();
  const [values, setValues] = useState({ ...defaultValues });
  const [wasTried, setWasTried] = useState(false);
  const [progress, setProgress] = useState<keyof typeof STATUS>('editing');
  const result = orderSchema.safeParse(values);
  const issues = (wasTried && result.error?.issues) || [];

  const submit: ComponentProps<'form'>['onSubmit'] = async (event) => {
    event.preventDefault();
    if (progress === 'submitting') return;
    setWasTried(true);
    if (!result.success) {
      return document.getElementById(`${id}${result.error.issues[0]?.path.join()}`)?.focus();
    }
    setProgress('submitting');
    try {
      await onSubmit(result.data);
      setProgress('submitted');
    } catch {
      setProgress('failed');
    }
  };

  const field = (name: keyof Order): ReactElement => {
    const error = issues.find(({ path }) => path[0] === name)?.message;
    const props = {
      id: id + name,
      value: values[name] ?? '',
      'aria-invalid': error !== undefined,
      'aria-describedby': `${id}${name}-error`,
      onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
        setValues({ ...values, [name]: target.value }),
    };
    const options = ['', 'red', 'blue', 'green'].map((color) => (
      <option key={color}>{color}</option>
    ));
    return (
      <p key={name}>
        <label htmlFor={props.id}>{LABELS[name]}</label>
        {name === 'color' ? <select {...props}>{options}</select> : <input {...props} />}
        {error && (
          <b id={props['aria-describedby']} role="alert">
            {error}
          </b>
        )}
      </p>
    );
  };

  return (
    <form data-plain data-state={issues.length > 0 ? 'invalid' : progress} onSubmit={submit}>
      {NAMES.map(field)}
      <button aria-disabled={progress === 'submitting'}>Submit</button>
      <output>{STATUS[progress]}</output>
    </form>
  );
}
