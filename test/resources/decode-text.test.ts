import { expect, test } from 'vitest';
import { decodeText } from '../../src/resources/decode-text.ts';

const latin = (text) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8', Buffer.from('é€'), { kind: 'html' }, 'é€', false],
  [
    'UTF-8 with a mark, whatever it declares',
    Buffer.from('\ufeff<meta charset=koi8-r>é'),
    { kind: 'html' },
    '>é',
    false,
  ],
  ['UTF-16 with a mark', Buffer.from('\ufeffé€', 'utf16le').swap16(), { kind: 'markdown' }, 'é€', false],
  ['UTF-16 without one', Buffer.from('<p>café', 'utf16le'), { kind: 'html' }, 'café', true],
  ['a meta element', latin('<meta charset="iso-8859-2">\xb1'), { kind: 'html' }, 'ą', false],
  ['a meta element in a comment', Buffer.from('<!-- <meta charset=koi8-r> -->é'), { kind: 'html' }, 'é', false],
  ['@charset', latin('@charset "windows-1251";\xe4'), { kind: 'css' }, 'д', false],
  [
    'an HTTP header',
    latin('<meta charset=utf-8>\xe4'),
    { kind: 'html', contentType: 'text/html; charset=windows-1251' },
    'д',
    false,
  ],
  ['UTF-8 with a stray byte', Buffer.concat([latin('\xa0'), Buffer.from('“a”')]), { kind: 'html' }, '\ufffd“a”', true],
  ['declared UTF-8 with a stray byte', latin('<meta charset=utf-8>\xe9'), { kind: 'html' }, '\ufffd', true],
  ['undeclared Windows-1252', latin('\x93\x80\x94'), { kind: 'html' }, '“€”', true],
])('%s', (_, bytes, source, ending, isGuess) => {
  const codes = [];
  expect(decodeText(bytes, source, (code) => codes.push(code)).slice(-ending.length)).toBe(ending);
  expect(codes).toEqual(isGuess ? ['encoding-guessed'] : []);
});
