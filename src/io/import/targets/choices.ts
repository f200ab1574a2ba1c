import type { MeaningOfO } from '../coordinates';
import type { DateOrder } from '../dates';
import type { Columns } from './columns';

export type PriorityKind = 'score' | 'rank';

export interface Answers {
  axes?: 'as-written' | 'swapped';
  meaningOfO?: MeaningOfO;
  dateOrder?: DateOrder;
}

/** How to read one layer. */
export interface LayerChoice {
  included: boolean;
  columns: Columns;
  /** Left out, the heading decides. */
  priorityKind?: PriorityKind;
  answers: Answers;
}

/** Something that the file leaves open. Nothing is imported until it is answered. */
export interface Question {
  topic: keyof Answers;
  /** What is unclear, and where. */
  cause: string;
  options: { answer: string; label: string }[];
  /** How to change the file so that the question does not arise. */
  remedy: string;
}

/** Where the steps of reading a layer leave what they have to say about all of it. */
export interface Remarks {
  notes: string[];
  questions: Question[];
  /** Latitude and longitude were taken in the other order. */
  isSwapped?: boolean;
}
