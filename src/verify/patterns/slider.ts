import { withRole, type Check, type Checks } from './checks.ts';
import { eitherWay } from './either-way.ts';
import type { Part } from './part.ts';
import { describePart, type Sight } from './sight.ts';
import { reach } from './tab-order.ts';
import { Unfit, type Visit } from './visit.ts';

/** Up, or down. */
type Sign = 1 | -1;

const arrow = (sign: Sign): string => (sign > 0 ? 'ArrowUp' : 'ArrowDown');

const valueIn = (slider: Part, sight: Sight): number => sight.now(slider)?.range?.value ?? NaN;

function limitIn(slider: Part, sight: Sight, sign: Sign): number {
  const { min, max } = sight.now(slider)?.range ?? slider.range!;
  return sign > 0 ? max : min;
}

/** Presses that way's arrow `steps` times, and resolves to the furthest that one press went. */
async function walk(visit: Visit, slider: Part, sign: Sign, steps: number): Promise<number> {
  let furthest = 0;
  for (let presses = 0; presses < steps; presses++) {
    const before = valueIn(slider, visit.sight);
    await visit.press(arrow(sign));
    await visit.comesTrue((sight) => valueIn(slider, sight) !== before);
    furthest = Math.max(furthest, (valueIn(slider, visit.sight) - before) * sign);
  }
  return furthest;
}

/**
 * Makes sure that the value can go that way, by `steps` if the range allows it, and resolves to the
 * size of a step. Going there and back leaves a value that has room where it started, so the row's
 * evidence shows what its key did. The limit alone would not tell, as another thumb may be nearer.
 */
async function makeRoom(visit: Visit, slider: Part, sign: Sign, steps: number): Promise<number> {
  await reach(visit, slider);
  const there = await walk(visit, slider, sign, steps);
  return Math.max(there, await walk(visit, slider, -sign as Sign, steps));
}

async function expectMove(visit: Visit, slider: Part, sign: Sign, key: string): Promise<void> {
  const before = valueIn(slider, visit.sight);
  const moved = (sight: Sight): number => (valueIn(slider, sight) - before) * sign;
  await visit.pressOwn(key);
  await visit.expect(
    `the value to ${sign > 0 ? 'rise' : 'fall'} from ${before}`,
    (sight) => moved(sight) > 0,
    (sight) => `it is ${valueIn(slider, sight)}`,
  );
}

const move =
  (sign: Sign): Check<Part> =>
  (visit, slider) =>
    eitherWay(visit, slider, sign > 0 ? 'ArrowRight' : 'ArrowLeft', async (key) => {
      await makeRoom(visit, slider, sign, 1);
      await expectMove(visit, slider, sign, key);
    });

const jump =
  (sign: Sign): Check<Part> =>
  async (visit, slider) => {
    await reach(visit, slider);
    // From two steps away or more, a single step cannot pass for a jump.
    await walk(visit, slider, -sign as Sign, 2);
    await expectMove(visit, slider, sign, visit.key);
    const isAtLimit = (sight: Sight): boolean =>
      valueIn(slider, sight) === limitIn(slider, sight, sign);
    if (await visit.comesTrue(isAtLimit)) return;
    // Another thumb, or a step that does not divide the range, may stop it short.
    const reached = valueIn(slider, visit.sight);
    if (
      visit.sight
        .all('slider')
        .some((other) => other.id !== slider.id && other.range?.value === reached)
    )
      return;
    await visit.press(arrow(sign));
    if (await visit.comesTrue((sight) => valueIn(slider, sight) !== reached))
      visit.fail(`the value to be ${limitIn(slider, visit.sight, sign)}`, `it was ${reached}`);
  };

const leap =
  (sign: Sign): Check<Part> =>
  async (visit, slider) => {
    const step = await makeRoom(visit, slider, sign, 3);
    const before = valueIn(slider, visit.sight);
    await visit.pressOwn();
    await visit.comesTrue((sight) => valueIn(slider, sight) !== before);
    const moved = (valueIn(slider, visit.sight) - before) * sign;
    if (moved < 0)
      visit.fail(`the value to ${sign > 0 ? 'rise' : 'fall'} or stay`, 'it went the other way');
    // Decimal steps are not exact.
    return moved === 0 ? 'unsupported' : moved > step * 1.001 ? 'larger' : 'step';
  };

export const slider: Checks<'slider', Part> = {
  find({ sight }, choice) {
    const [first] = withRole(sight, 'slider', choice) as [Part];
    if (first.range?.value !== undefined) return first;
    throw new Unfit(`its ${describePart(first)} has no aria-valuenow.`);
  },
  rows: {
    increase: move(1),
    decrease: move(-1),
    minimum: jump(-1),
    maximum: jump(1),
    'increase-more': leap(1),
    'decrease-more': leap(-1),
  },
};
