// Storybook's window lends its React to addons, but not the runtime that modern JSX needs.
export { Fragment, createElement } from 'react';
