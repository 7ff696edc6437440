export { buildWorkshop as setup } from './workshop.ts';
