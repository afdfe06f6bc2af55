import type { Row } from '../../base/manifest/keyboard-model.ts';
import type { Words } from '../../base/words/word-model.ts';
import { browserLabels, browserNames, type BrowserName } from '../browsers/browser-names.ts';
import type { PlannedPage } from '../plan.ts';
import type { Exposure } from '../result-model.ts';
import { completeBrowsers, rowRunsOf, type Evidence, type RowRun } from '../verdicts.ts';
import type { Line, Notation } from './notation.ts';

export interface RowClaims {
  /** Those that were really pressed. */
  keys: string[];
  /** The behaviour that every run showed. */
  behaviour: string | undefined;
  lines: Line[];
}

export interface TableClaims {
  rows: RowClaims[];
  summary: Line[];
}

export interface Writer {
  words: Words;
  notation: Notation;
  /** A behaviour's text, to stand inside a line. */
  behaviourOf(row: Row, name: string): string;
}

const distinct = <Value>(values: Value[]): Value[] => [...new Set(values)];
const frameworksOf = (runs: RowRun[]): string[] =>
  distinct(runs.map(({ barePage }) => barePage.label));
const keysOf = (runs: RowRun[]): string[] =>
  distinct(runs.map(({ result, key }) => result.key ?? key));

/** Such as "Chromium and Firefox (HTML and React)", for each set of frameworks that ran. */
function describeRuns(runs: RowRun[], { words, notation }: Writer): string[] {
  const frameworksIn = (name: BrowserName): string[] =>
    frameworksOf(runs.filter(({ browser }) => browser === name));
  const used = browserNames.filter((name) => frameworksIn(name).length > 0);
  return [...Map.groupBy(used, (name) => frameworksIn(name).toSorted().join()).values()].map(
    (names) =>
      notation.say(words, 'keyboardRun', {
        browsers: names.map((name) => browserLabels[name]),
        frameworks: frameworksIn(names[0]!).map(notation.text),
      }),
  );
}

/** One line if all the runs agree. Otherwise one for each finding, which says what sets it apart. */
function linesOfEach(runs: RowRun[], describe: (run: RowRun) => string, writer: Writer): Line[] {
  const { words, notation } = writer;
  const groups = [...Map.groupBy(runs, describe)];
  if (groups.length === 1) return [{ markup: groups[0]![0] }];
  return groups.flatMap(([what, alike]) => {
    // Keys that went the same way in the same places share a line.
    const byKey = [...Map.groupBy(alike, ({ key }) => key).values()];
    return [...Map.groupBy(byKey, (some) => describeRuns(some, writer).join()).values()].map(
      (parts) => {
        const some = parts.flat();
        const hasKey = (run: RowRun): boolean => some.some(({ key }) => key === run.key);
        const where = [
          ...(runs.every(hasKey) ? [] : [keysOf(some).map(notation.code).join(' ')]),
          ...(runs.filter(hasKey).length === some.length ? [] : describeRuns(some, writer)),
        ];
        return {
          markup: notation.say(words, 'keyboardVariant', { where: where.join(' · '), what }),
        };
      },
    );
  });
}

function describeExposure({ focus, live }: Exposure, { words, notation }: Writer): string {
  const { say, code } = notation;
  const quote = (text: string): string =>
    say(words, 'keyboardQuote', { text: notation.foreign(text) });
  const target = focus && [
    code(focus.role),
    focus.name && quote(focus.name),
    ...focus.states.map(code),
  ];
  return [
    target
      ? say(words, 'keyboardFocus', { target: target.filter(Boolean).join(' ') })
      : say(words, 'keyboardNoFocus'),
    ...(focus?.description
      ? [say(words, 'keyboardDescription', { text: quote(focus.description) })]
      : []),
    ...live.map((text) => say(words, 'keyboardLive', { text: quote(text) })),
  ].join(' ');
}

/** `frameworks` are those that the table's summary names. */
function rowClaims(row: Row, runs: RowRun[], frameworks: string[], writer: Writer): RowClaims {
  const { words, notation } = writer;
  const failed = runs.filter(({ passed }) => !passed);
  const passed = runs.filter((run) => run.passed);
  const behaving = passed.filter(({ result }) => result.behaviour !== undefined);
  const behaviours = distinct(behaving.map(({ result }) => result.behaviour!));
  const exposing = passed.filter(({ result }) => result.exposure);
  const lines: Line[] = [];

  if (failed.length > 0) {
    const markup = notation.say(words, 'keyboardFailed', { runs: describeRuns(failed, writer) });
    lines.push({ markup, className: 'vt-keyboard-failed' });
  }
  const own = frameworksOf(runs);
  if (passed.length > 0 && frameworks.some((label) => !own.includes(label)))
    lines.push({
      markup: notation.say(words, 'keyboardOnly', { frameworks: own.map(notation.text) }),
    });
  if (behaviours.length > 1)
    lines.push(
      ...linesOfEach(behaving, ({ result }) => writer.behaviourOf(row, result.behaviour!), writer),
    );
  if (exposing.length > 0)
    lines.push(
      ...linesOfEach(exposing, ({ result }) => describeExposure(result.exposure!, writer), writer),
    );

  const pressed = row.keys.flatMap((key) => {
    const seen = keysOf(passed.filter((run) => run.key === key));
    return seen.length > 0 ? seen : key;
  });
  return {
    keys: distinct(pressed),
    behaviour: behaviours.length === 1 ? behaviours[0] : undefined,
    lines,
  };
}

const isLacking = ({ result }: RowRun): boolean =>
  /^(unsupported|inapplicable)$/.test(result.behaviour ?? '');

function summarise(rows: Row[], runs: RowRun[], writer: Writer): Line[] {
  const { words, notation } = writer;
  const places = [
    ...Map.groupBy(runs, ({ browser, barePage }) => `${browser} ${barePage.label}`).values(),
  ];
  const hasSkipped = rows.some(({ skipped }) => skipped !== undefined);
  const isPlain = (run: RowRun): boolean => run.passed && !isLacking(run);
  const isWhole = (place: RowRun[]): boolean => !hasSkipped && place.every(isPlain);
  const sentences = [
    ['keyboardPassed', places.filter(isWhole)],
    ['keyboardPassedExcept', places.filter((place) => !isWhole(place) && place.some(isPlain))],
  ] as const;
  return [
    ...sentences
      .filter(([, where]) => where.length > 0)
      .map(([key, where]) => ({
        markup: notation.say(words, key, { runs: describeRuns(where.flat(), writer) }),
        className: 'vt-keyboard-passed',
      })),
    ...(runs.some(({ result }) => result.exposure)
      ? [{ markup: notation.say(words, 'keyboardSource') }]
      : []),
  ];
}

/** What a table of `rows` may say. A pass counts only in a browser that ran all of its page's rows. */
export function tableClaims(
  page: PlannedPage,
  rows: Row[],
  evidence: Evidence,
  writer: Writer,
): TableClaims {
  const complete = completeBrowsers(page, evidence);
  const runs = rowRunsOf(page, evidence).filter(
    ({ row, passed, browser }) => rows.includes(row) && (!passed || complete.includes(browser)),
  );
  const frameworks = frameworksOf(runs);
  return {
    rows: rows.map((row) =>
      rowClaims(
        row,
        runs.filter((run) => run.row === row),
        frameworks,
        writer,
      ),
    ),
    summary: summarise(
      rows,
      runs.filter(({ browser }) => complete.includes(browser)),
      writer,
    ),
  };
}
