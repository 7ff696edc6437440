// Typed in full, so this stops compiling when a text comes or goes.
import type { BooksMessages, ItemsListMessages, ModeToggleMessages } from 'component-workshop';
import type { MultiLevelListMessages } from 'component-workshop';
import type { OrderFormMessages, RecipeFormMessages } from 'component-workshop';

const invalid = (): string => 'Cette liste est illisible.';
const range = (min: number, max: number): string => `de ${min} à ${max}`;
const wholeNumber = (min: number, max: number): string => `Saisissez un entier ${range(min, max)}.`;
const tooLong = (limit: number): string => `Saisissez ${limit} caractères au plus.`;
const noNumber = 'Vide';
const PLACES = { before: 'Avant', into: 'Dans', after: 'Après' };
const malformed = 'La requête est mal formée.';

export const toggle: ModeToggleMessages = { label: 'Mode sombre' };

export const tree: MultiLevelListMessages = {
  empty: 'Aucun rayon.',
  noMatches: (filter) => `Rien pour « ${filter} ».`,
  invalid,
  rowLoading: 'Chargement…',
  rowFailed: 'Échec. Réessayer',
  matches: (count) => `Résultats : ${count}.`,
  loading: ({ content }) => `Chargement de ${content}.`,
  loaded: ({ content }, count) => `${content} : ${count}.`,
  failed: ({ content }) => `Échec du chargement de ${content}.`,
  actions: ({ content }) => `Actions pour ${content}`,
  rename: 'Renommer',
  nameLabel: ({ content }) => `Nouveau nom de ${content}`,
  nameMissing: 'Saisissez un nom.',
  renameFailed: 'Le nom n’a pas pu être vérifié. Réessayez.',
  notRenamed: ({ content }, _, refusal) => `${content} garde son nom. ${refusal}`,
  renamed: ({ content }, name) => `${content} s’appelle maintenant ${name}.`,
  move: 'Déplacer',
  moving: (items) => `Rayons à déplacer : ${items.length}.`,
  moveHint: 'Choisissez une ligne, puis une place.',
  ...PLACES,
  cancel: 'Annuler',
  moveKeys: 'Allez à une ligne. Espace change la place, Entrée déplace et Échap annule.',
  dropAt: (place, { content }) => `${PLACES[place]} ${content}`,
  cannotDrop: ({ content }) => `Aucune place à ${content}`,
  moved: (items, place, { content }) => `${PLACES[place]} ${content} : ${items.length}.`,
  moveCancelled: 'Rien n’a été déplacé.',
};

export const list: ItemsListMessages = {
  heading: 'Garnitures',
  loading: 'Chargement…',
  empty: 'Aucune garniture.',
  count: (count) => `Garnitures : ${count}.`,
  invalid,
};

export const books: BooksMessages = {
  label: 'Livre',
  placeholder: 'Choisissez un livre',
  noBookSelected: 'Aucun livre choisi.',
  loading: 'Chargement…',
  authorLabel: 'Écrit par',
  error: 'Une erreur est survenue.',
  retry: 'Réessayer',
  noBooks: 'Aucun livre.',
};

export const order: OrderFormMessages = {
  firstName: 'Prénom',
  lastName: 'Nom',
  email: 'Courriel',
  color: 'Couleur',
  colorPlaceholder: 'Choisir…',
  red: 'Rouge',
  blue: 'Bleu',
  green: 'Vert',
  quantity: 'Quantité',
  quantityHint: range,
  noNumber,
  submit: 'Commander',
  submitting: 'Envoi…',
  submitted: 'Commande envoyée.',
  unsentEdits: 'Commande envoyée, sans vos dernières modifications.',
  failed: 'L’envoi a échoué. Réessayez.',
  firstNameMissing: 'Saisissez votre prénom.',
  lastNameMissing: 'Saisissez votre nom.',
  emailMissing: 'Saisissez votre courriel.',
  emailInvalid: 'Saisissez un courriel comme nom@example.com.',
  colorMissing: 'Choisissez une couleur.',
  colorUnavailable: 'Cette couleur est indisponible. Choisissez-en une autre.',
  quantityMissing: 'Saisissez une quantité.',
  quantityInvalid: wholeNumber,
  tooLong,
  malformed,
};

export const recipe: RecipeFormMessages = {
  heading: 'Modifier la recette',
  name: 'Titre',
  description: 'Résumé',
  descriptionCount: (count, limit) => `Facultatif, ${count} sur ${limit}`,
  descriptionUncounted: (limit) => `Bien plus de ${limit} caractères`,
  servings: 'Parts',
  servingsHint: range,
  noNumber,
  ingredients: 'Ingrédients',
  nameColumn: 'Ingrédient',
  amountColumn: 'Dose',
  addIngredient: 'Ajouter un ingrédient',
  ingredientName: (row) => `Ingrédient ${row}`,
  ingredientAmount: (row) => `Dose ${row}`,
  moveUp: (row) => `Monter la ligne ${row}`,
  moveDown: (row) => `Descendre la ligne ${row}`,
  remove: (row) => `Retirer la ligne ${row}`,
  moved: (row, rows) => `Position ${row} sur ${rows}.`,
  removed: (row) => `Ligne ${row} retirée.`,
  undoRemove: 'Annuler le retrait',
  restored: (row, rows) => `Remise en position ${row} sur ${rows}.`,
  limitReached: (limit) => `La limite est de ${limit} ingrédients.`,
  submit: 'Enregistrer',
  submitting: 'Enregistrement…',
  submitted: 'Recette enregistrée.',
  unsentEdits: 'Recette enregistrée, sans vos dernières modifications.',
  failed: 'L’enregistrement a échoué. Réessayez.',
  nameMissing: 'Saisissez un titre.',
  servingsMissing: 'Saisissez le nombre de parts.',
  servingsInvalid: wholeNumber,
  ingredientNameMissing: 'Nommez cet ingrédient, ou retirez-le.',
  tooManyIngredients: (limit) => `Gardez ${limit} ingrédients au plus.`,
  tooLong,
  malformed,
};
