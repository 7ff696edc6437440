import { fullName, type Failure, type Picture, type Review } from '../../review/model.ts';
import { decisionOn, type Verdicts } from './verdicts.ts';

/** The value of each field, where an empty one lets everything through. */
export type Filter = Record<'text' | 'component' | 'state' | 'mode' | 'status' | 'verdict', string>;

export const NO_FILTER: Filter = {
  text: '',
  component: '',
  state: '',
  mode: '',
  status: '',
  verdict: '',
};

export function applyFilter(review: Review, filter: Filter, verdicts: Verdicts): Review {
  const words = filter.text.toLowerCase().split(/\s+/);
  const mentions = (text: string): boolean =>
    words.every((word) => text.toLowerCase().includes(word));
  const is = (field: keyof Filter, value: string): boolean => ['', value].includes(filter[field]);

  const showsPicture = (picture: Picture): boolean =>
    mentions(`${fullName(picture)} ${picture.state}`) &&
    is('component', picture.component) &&
    is('state', picture.state) &&
    is('mode', picture.mode) &&
    is('status', picture.status) &&
    is('verdict', decisionOn(picture, verdicts[picture.id]) ?? 'open');
  // A failure has no mode or verdict, so those filters must not make it look as if all were well.
  const showsFailure = ({ component, story }: Failure): boolean =>
    mentions(`${component} ${story}`) && is('component', component);

  return {
    ...review,
    pictures: review.pictures.filter(showsPicture),
    failures: review.failures.filter(showsFailure),
  };
}
