import { useState, type ReactElement } from 'react';
import { RecipeForm, type Recipe } from '../../src/index.ts';

const pancakes: Recipe = {
  name: 'Pancakes',
  description: 'Thin, with crisp edges.',
  amount: 4,
  ingredients: [{ name: 'Flour', amount: '1 cup' }],
};

export function Usage(): ReactElement {
  const [recipe, save] = useState(pancakes);
  return <RecipeForm defaultValues={recipe} saveData={save} />;
}
