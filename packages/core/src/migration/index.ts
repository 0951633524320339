export type { UpgradeChange, UpgradeReport } from './report.js';
export type { MigrationRules } from './rules.js';
export { planUpgrade, type Upgrade, upgradeProject } from './upgrade.js';
