// The two joiners are part of ordinary spelling in Persian and in Indic scripts.
const LETTER = String.raw`\p{L}\p{M}\p{N}\p{Join_Control}`;
const WORD = new RegExp(`^[${LETTER}!#$%&'*+/=?^_\`{|}~-]+$`, 'u');
const LABEL = new RegExp(`^(?!-)[${LETTER}-]+(?<!-)$`, 'u');

/** Turns the full-width letters, digits and signs of an East Asian keyboard into ASCII. */
export function narrowed(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u3002\uff61]/g, '.');
}

/** Whether this could be someone's address, in any script. Only sending to it can prove it. */
export function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  const mailbox = text.slice(0, Math.max(at, 0));
  const domain = text.slice(at + 1);
  return (
    mailbox.split('.').every((word) => WORD.test(word)) &&
    domain.split('.').every((label) => LABEL.test(label)) &&
    /\.\p{L}[^.]+$/u.test(domain)
  );
}
