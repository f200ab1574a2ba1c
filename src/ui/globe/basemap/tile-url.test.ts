import { expect, it } from 'vitest';
import { tileUrlProblem } from './tile-url';

it.each([
  'https://{s}.tiles.example.org/{z}/{x}/{y}.png?key=abc',
  'https://tiles.example.org/tile/{z}/{reverseY}/{x}',
  'http://127.0.0.1:8080/{z}/{x}/{y}.jpg',
])('takes %s', (url) => expect(tileUrlProblem(url)).toBeUndefined());

it.each([
  ['tiles.example.org/{z}/{x}/{y}.png', 'full address'],
  ['http://tiles.example.org/{z}/{x}/{y}.png', 'https://'],
  ['https://tiles.example.org/{z}/1/2.png', '{x} and {y}'],
  ['https://tiles.example.org/{z}/{x}/{y}.png?key={apikey}', '{apikey}'],
])('says what is wrong with %s', (url, cause) => expect(tileUrlProblem(url)).toContain(cause));
