export type { UpgradeChange, UpgradeReport } from './report.js';
export type { UpgradeRules } from './rules.js';
export { planUpgrade, type Upgrade, upgradeProject } from './upgrade.js';
