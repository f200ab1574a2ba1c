import type { Scenario } from '../../core/scenario/schema';
import { earthquake } from './earthquake';
import { flood } from './flood';
import { wildfires } from './wildfires';

export interface Example {
  id: string;
  title: string;
  description: string;
  build: () => Scenario;
}

export const EXAMPLES: Example[] = [
  {
    id: 'example-earthquake',
    title: 'Earthquake',
    description: 'Marmara, Türkiye: more towns than the passes can take',
    build: earthquake,
  },
  {
    id: 'example-flood',
    title: 'Flood',
    description: 'Sindh, Pakistan: an area in strips, and a radar by night',
    build: flood,
  },
  {
    id: 'example-wildfires',
    title: 'Wildfires',
    description: 'Portugal: scattered fires, a weak battery and an outage',
    build: wildfires,
  },
];
