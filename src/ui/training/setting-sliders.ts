import type { ClusteringSettings } from '../../core/scenario/schema';

/** The hints give the paper's symbols. */
export const CLUSTERING_SLIDERS: { key: keyof ClusteringSettings; label: string; max: number; hint: string }[] = [
  { key: 'priorityWeight', label: 'Priority weight', max: 2, hint: 'λ: how far unlike priorities push targets apart.' },
  { key: 'sensitivity', label: 'Sensitivity', max: 8, hint: 'k: how soon a gap in priority counts in full.' },
  { key: 'granularity', label: 'Granularity', max: 3, hint: 'γ: scales the threshold. Higher merges more.' },
];
