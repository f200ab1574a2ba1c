import { describe, expect, it } from 'vitest';
import { Gazetteer } from './gazetteer';
import { TownSearch } from './town-search';

const town = (name, countryCode, population, lat = 0, lon = 0) => ({ name, countryCode, population, lat, lon });

describe('searching for a town', () => {
  const search = new TownSearch([
    town('São Paulo', 'BR', 10_000_000),
    town('Tripoli', 'LY', 1_100_000),
    town('N’Djamena', 'TD', 720_000),
    town('Łódź', 'PL', 700_000),
    town('Romford', 'GB', 95_000),
    town('Tripoli', 'LB', 230_000),
    town('Şanlıurfa', 'TR', 450_000),
    town('Rom', 'FR', 9000),
  ]);
  const found = (query) => search.find(query).map(({ name, countryCode }) => `${name} ${countryCode}`);

  it.each([
    ['sao paulo', 'São Paulo BR'],
    ['PAULO', 'São Paulo BR'],
    ['lodz', 'Łódź PL'],
    ['sanliurfa', 'Şanlıurfa TR'],
    ['ndjamena', 'N’Djamena TD'],
    ['Tripoli, Leb', 'Tripoli LB'],
    ['tripoli lebanon', 'Tripoli LB'],
  ])('finds %s', (query, expected) => expect(found(query)).toEqual([expected]));

  it('puts a whole name first, then the larger town', () => {
    expect(found('rom')).toEqual(['Rom FR', 'Romford GB']);
    expect(found('trip')).toEqual(['Tripoli LY', 'Tripoli LB']);
  });

  it('finds nothing for nothing', () => expect(['', ' , ', '???', 'xyz'].flatMap(found)).toEqual([]));
});

describe('naming a place', () => {
  const gazetteer = new Gazetteer(
    [town('City', 'FJ', 1_000_000, 0, 179.99), town('Village', 'FJ', 6000, 0.07, 179.99)],
    [],
  );

  it.each([
    [0, -179.95, 'City'],
    [0.07, 179.99, 'Village'],
    [0, -179.8, 'Near City'],
    [0, -179.5, undefined],
  ])('at %d, %d gives %s', (lat, lon, name) => expect(gazetteer.nameFor({ lat, lon })).toBe(name));
});
