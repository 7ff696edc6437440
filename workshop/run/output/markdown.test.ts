import { expect, test } from 'vitest';
import { markdownNote, markdownText } from './markdown.ts';

test.each([
  ['![a](https://a.example/a.png)', String.raw`!\[a\](https://a.example/a.png)`],
  ['https://a.example/![a](b.png)', String.raw`https://a.example/!\[a\](b.png)`],
  ['<img src=a>', String.raw`\<img src=a\>`],
  ['a\u0007\u202eb', 'ab'],
])('neither a story’s text nor a note can make an image of %j', (text, escaped) => {
  expect([markdownText(text), markdownNote(text)]).toEqual([escaped, escaped]);
});

test('only a note keeps its links and lines', () => {
  const text = '[a](https://a.example)\r\nb';
  expect(markdownNote(text)).toBe('[a](https://a.example)\nb');
  expect(markdownText(text)).toBe(String.raw`\[a\](https://a.example) b`);
});
