import type { Setup } from '../launch.js';
import { Trial, type Sighting } from './trial.js';

/** The same fault in a fresh run, if it shows there. Leaves out the steps that can no longer be taken. */
export async function replay(
  setup: Setup,
  id: string,
  { fault, steps }: Sighting,
): Promise<Sighting | undefined> {
  const trial = await Trial.begin(setup);
  for (const step of steps) if (!trial.sightings.has(id)) await trial.take(step);
  if (fault.code === 'cannot-close') await trial.tryToClose();
  return trial.sightings.get(id);
}

/** Drops runs of steps, down to single ones, for as long as the same fault still shows and there is time. */
export async function shrink(
  setup: Setup,
  id: string,
  first: Sighting,
  hasTime: () => boolean,
): Promise<Sighting> {
  let best = first;
  for (let before = Infinity; best.steps.length < before;) {
    before = best.steps.length;
    for (const size of new Set([before >> 1, before >> 2, 3, 2, 1].filter((count) => count > 0))) {
      for (let at = best.steps.length - size; at >= 0 && hasTime(); at -= size > 3 ? size : 1) {
        if (at + size > best.steps.length) continue;
        best = (await replay(setup, id, { ...best, steps: best.steps.toSpliced(at, size) })) ?? best;
      }
    }
  }
  return best;
}
