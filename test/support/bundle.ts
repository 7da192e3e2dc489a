import { spawnSync } from 'node:child_process';

/** Tests run the bundled command line and the bundled page scripts, so those are rebuilt first. */
export default function bundle() {
  if (process.env.FIGLINT_TEST_BUNDLE === 'keep') return;
  const { status } = spawnSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
  if (status !== 0) throw new Error('The bundle could not be built.');
}
