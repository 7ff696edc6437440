import type { Order, OrderFormMessages } from '../../src/index.ts';
import type { ByLabel } from '../support/forms.ts';

export const ORDER: Order = {
  firstName: 'Ada',
  lastName: 'Lovelace',
  email: 'ada@example.com',
  color: 'blue',
  quantity: 3,
};

/** `ORDER` as its fields show it. */
export const FILLED: ByLabel = {
  'First name': 'Ada',
  'Last name': 'Lovelace',
  Email: 'ada@example.com',
  Color: 'blue',
  Quantity: '3',
};

export const SENT = 'Your order has been sent.';
export const UNSENT = 'The order was sent, but the changes you made since have not been sent.';
export const NOT_SENT = 'Your order could not be sent. Try again.';

export const ARABIC: OrderFormMessages = {
  firstName: 'الاسم الأول',
  lastName: 'اسم العائلة',
  email: 'البريد الإلكتروني',
  color: 'اللون',
  colorPlaceholder: 'اختر...',
  red: 'أحمر',
  blue: 'أزرق',
  green: 'أخضر',
  quantity: 'الكمية',
  quantityHint: (min, max) => `من ${min} إلى ${max}`,
  noNumber: 'فارغ',
  submit: 'إرسال',
  submitting: 'جارٍ إرسال طلبك...',
  submitted: 'تم إرسال طلبك.',
  unsentEdits: 'تم إرسال الطلب، لكن تعديلاتك اللاحقة لم تُرسل.',
  failed: 'تعذّر إرسال طلبك. حاول مرة أخرى.',
  firstNameMissing: 'أدخل اسمك الأول.',
  lastNameMissing: 'أدخل اسم العائلة.',
  emailMissing: 'أدخل بريدك الإلكتروني.',
  emailInvalid: 'أدخل عنوان بريد إلكتروني صحيحًا.',
  colorMissing: 'اختر لونًا.',
  colorUnavailable: 'هذا اللون غير متاح. اختر لونًا آخر.',
  quantityMissing: 'أدخل الكمية.',
  quantityInvalid: (min, max) => `أدخل عددًا صحيحًا من ${min} إلى ${max}.`,
  tooLong: (limit) => `أدخل ${limit} حرف أو أقل.`,
  malformed: 'صيغة الطلب غير صحيحة.',
};
