import { RecipeForm } from '../../../src/index.ts';
import type { Contender } from '../contender.ts';

export const contender: Contender = (nodes) => {
  const ingredients = nodes.map(({ content: name }) => ({ name, amount: '1 cup' }));
  return function Ours() {
    return <RecipeForm defaultValues={{ ingredients }} />;
  };
};

export const isGivenItsData = true;
