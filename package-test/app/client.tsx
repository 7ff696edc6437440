import 'component-workshop/styles.css';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Page, type PageData } from './Page.tsx';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no root.');
const data: PageData = await (await fetch('/api/page')).json();

hydrateRoot(
  root,
  <StrictMode>
    <Page {...data} />
  </StrictMode>,
);
