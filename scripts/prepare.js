// Builds dist/ for npm. An install from git runs this twice in one throwaway clone, and the second run would only
// repeat the first. npm sets the variable below for the first; without it, every run builds.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';

const BUILT = '.cache/built-for-install';

if (existsSync(BUILT) && existsSync('dist')) {
  rmSync(BUILT);
} else {
  await import('./build.js');
  if (process.env._PACOTE_NO_PREPARE_) {
    mkdirSync('.cache', { recursive: true });
    writeFileSync(BUILT, '');
  }
}
