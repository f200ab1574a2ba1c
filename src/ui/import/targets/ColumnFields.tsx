import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { LayerChoice, PriorityKind } from '../../../io/import/targets/choices';
import { OPTIONAL_ROLES, type Role } from '../../../io/import/targets/headings';
import type { LayerOutline, LayerPreview } from '../../../worker/import-service';
import { Button, Checkbox, Select } from '../../kit';
import styles from './targets.module.css';

const NO_COLUMN = -1;
const LABELS: Record<Role, string> = {
  lat: 'Latitude',
  lon: 'Longitude',
  position: 'Or one column (WKT, MGRS, a pair)',
  name: 'Name',
  priority: 'Priority',
  id: 'Id',
  release: 'Release',
  deadline: 'Deadline',
  duration: 'Imaging duration',
  sensorType: 'Sensor type',
  maxOffNadir: 'Max off-nadir',
  altitude: 'Altitude',
};
const KINDS: { value: PriorityKind; label: string }[] = [
  { value: 'score', label: 'A score: higher matters more' },
  { value: 'rank', label: 'A rank: 1 matters most' },
];

interface Props {
  layer: LayerOutline;
  choice: LayerChoice;
  preview?: LayerPreview;
  onChange: (choice: LayerChoice) => void;
}

export function ColumnFields({ layer, choice, preview, onChange }: Props): ReactElement {
  const { columns, answers } = choice;
  const [showsMore, setShowsMore] = useState(() =>
    OPTIONAL_ROLES.some((role) => role !== 'id' && columns[role] !== undefined),
  );
  const options = [
    { value: NO_COLUMN, label: 'None' },
    ...layer.columns.map(({ heading, example }, value) => ({
      value,
      label: example ? `${heading} (${example})` : heading,
    })),
  ];

  const choose = (role: Role, column: number): void => {
    const isAxis = role === 'lat' || role === 'lon';
    const cleared = role === 'position' ? { lat: undefined, lon: undefined } : isAxis ? { position: undefined } : {};
    onChange({
      ...choice,
      columns: { ...columns, ...cleared, [role]: column === NO_COLUMN ? undefined : column },
      priorityKind: role === 'priority' ? undefined : choice.priorityKind,
      answers: isAxis || role === 'position' ? { ...answers, axes: undefined } : answers,
    });
  };
  const field = (role: Role): ReactElement => (
    <Select
      key={role}
      label={LABELS[role]}
      value={columns[role] ?? NO_COLUMN}
      options={options}
      onChange={(column) => choose(role, column)}
    />
  );

  return (
    <div className={styles.fields}>
      {!layer.hasGeometry && (['lat', 'lon', 'position'] as const).map(field)}
      {field('name')}
      {field('priority')}
      <Select
        label="Read numbers as"
        value={choice.priorityKind ?? preview?.priorityKind ?? 'score'}
        options={KINDS}
        isDisabled={columns.priority === undefined}
        onChange={(priorityKind) => onChange({ ...choice, priorityKind })}
      />
      <div className={styles.switches}>
        <Button
          variant="ghost"
          size="small"
          icon={showsMore ? ChevronDown : ChevronRight}
          aria-expanded={showsMore}
          onPress={() => setShowsMore(!showsMore)}
        >
          More columns
        </Button>
        <Checkbox
          isSelected={answers.axes ? answers.axes === 'swapped' : Boolean(preview?.isSwapped)}
          onChange={(swaps) => onChange({ ...choice, answers: { ...answers, axes: swaps ? 'swapped' : 'as-written' } })}
        >
          Swap latitude and longitude
        </Checkbox>
      </div>
      {showsMore && <div className={styles.moreFields}>{OPTIONAL_ROLES.map(field)}</div>}
    </div>
  );
}
