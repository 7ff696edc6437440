export type { RecipeWithStored } from './draft.ts';
export { RecipeForm } from './RecipeForm.tsx';
export type { RecipeFormMessages, RecipeFormProps, RecipeFormState } from './RecipeForm.tsx';
export { createRecipeSchema, recipeSchema } from './recipe-schema.ts';
export type {
  Ingredient,
  Recipe,
  RecipeSchemaMessages,
  RecipeSchemaOptions,
} from './recipe-schema.ts';
