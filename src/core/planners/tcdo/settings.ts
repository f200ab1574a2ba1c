/** These constants are ours: we know the paper's method, but not its values. */
export const TCDO_SETTINGS = {
  /** Above this state score the planner is priority-driven. */
  modeThreshold: 0.55,
  learningRate: 0.1,
  /** A deadline this far off adds 1/e of what an imminent one does. */
  deadlineScaleS: 3 * 3600,
  /** With this much visibility left, a target is half as pressing as on its last chance. */
  visibilityScaleS: 300,
  /** A target counts as urgent from here up. */
  urgentFrom: 0.45,
  searchDepth: 3,
  discount: 0.8,
  /** A slew this long halves an option's manoeuvrability weight. */
  manoeuvreScaleS: 20,
  /** How much a cluster's being high priority raises its targets' urgency. */
  highPriorityBoost: 1.15,
  /** The powers of accessibility, compactness and energy efficiency in a cluster's score. */
  accessibilityPower: 1,
  compactnessPower: 0.5,
  efficiencyPower: 1,
};

export type TcdoSettings = typeof TCDO_SETTINGS;
