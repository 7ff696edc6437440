/** A story is not a whole page, and neither is a frame in it. */
export const RULES_FOR_WHOLE_PAGES = [
  'bypass',
  'document-title',
  'html-has-lang',
  'landmark-one-main',
  'page-has-heading-one',
  'region',
];
