import type { ReactElement, ReactNode } from 'react';
import { Tabs as AriaTabs, Tab, TabList, TabPanel } from 'react-aria-components';
import { classes } from './classes';
import styles from './Tabs.module.css';

interface TabsProps<Id> {
  label: string;
  tabs: { id: Id; label: ReactNode; content: ReactNode }[];
  selected: Id;
  onChange: (id: Id) => void;
  className?: string;
}

/** Only the selected tab's content is mounted. Its panel is a column that scrolls. */
export function Tabs<Id extends string>({ label, tabs, selected, onChange, className }: TabsProps<Id>): ReactElement {
  return (
    <AriaTabs
      selectedKey={selected}
      onSelectionChange={(key) => onChange(key as Id)}
      className={classes(styles.tabs, className)}
    >
      <TabList aria-label={label} className={styles.list}>
        {tabs.map((tab) => (
          <Tab key={tab.id} id={tab.id} className={styles.tab}>
            {tab.label}
          </Tab>
        ))}
      </TabList>
      {tabs.map(({ id, content }) => (
        <TabPanel key={id} id={id} className={styles.panel}>
          {content}
        </TabPanel>
      ))}
    </AriaTabs>
  );
}
