import ts from '#typescript';
import type { SFCDescriptor } from 'vue/compiler-sfc';
import { relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { parseCheckedVue } from '../../base/modules/parse-vue.ts';
import type { Member } from '../api-model.ts';
import type { ComponentSource, Reading, Tables } from '../typescript/component-format.ts';
import {
  callsOf,
  componentComment,
  descriptionOf,
  methodsOf,
  namedTypesIn,
  uniqueRows,
} from '../typescript/component-members.ts';
import { readDocComment } from '../typescript/doc-comment.ts';
import { followAlias } from '../typescript/find-export.ts';
import { defaultsOf, listedEvents, readModel, statementOf } from './macros.ts';
import { eventsOf, finish, propsOf, slotsOf } from './members.ts';
import { partsOf, tablesOfType } from './read-type.ts';
import { baseNames, macrosName, optionsName } from './script.ts';
import { templateSlots } from './template-slots.ts';

function variableIn(
  script: ts.SourceFile,
  name: string,
  { checker }: Reading,
): ts.Symbol | undefined {
  const symbol = checker.resolveName(
    name,
    script,
    ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
    false,
  );
  return symbol && followAlias(checker, symbol);
}

/** What a component's `mixins` and `extends` bring, from the one at `index` on. */
function readBases(script: ts.SourceFile, reading: Reading, index = 0): Tables[] {
  const [base, plain] = baseNames(index).map((name) => variableIn(script, name, reading));
  if (!base || !plain) return [];
  const { checker, root } = reading;
  reading.sources.push(...(base.declarations ?? []));
  const type = checker.getTypeOfSymbol(base);
  const declaration = type.getSymbol()?.valueDeclaration;
  const file =
    declaration && ts.isClassDeclaration(declaration) ? declaration.getSourceFile() : script;
  const tables =
    file !== script && file.fileName.endsWith('.vue')
      ? readTables(
          { text: readText(file.fileName), name: relativePath(root, file.fileName), root },
          file,
          reading,
        )
      : tablesOfType(partsOf(checker, type) ? base : plain, [], reading);
  return [tables, ...readBases(script, reading, index + 1)];
}

function describeComponent(
  descriptor: SFCDescriptor,
  script: ts.SourceFile,
  options: ts.Symbol | undefined,
): string {
  const blocks = [descriptor.template, descriptor.script, descriptor.scriptSetup];
  const outside = blocks.reduce(
    (text, block) => text.replace(block?.content ?? '', ''),
    descriptor.source,
  );
  const comments = [...outside.matchAll(/<!--(.*?)-->/gs)].map(([, text]) => text!);
  const commented = callsOf('defineOptions', script).map(statementOf) as ts.Declaration[];
  return (
    componentComment(comments) ||
    (options && descriptionOf(options)) ||
    readDocComment(commented).description
  );
}

function readTables(source: ComponentSource, script: ts.SourceFile, reading: Reading): Tables {
  const { checker } = reading;
  // TypeScript parses on past a mistake, which would give a table with rows missing.
  const descriptor = parseCheckedVue(source.text, source.name, source.root);
  const variable = (name: string): ts.Symbol | undefined => variableIn(script, name, reading);
  const typeGivenTo = (macro: string): ts.Type | undefined => {
    const node = callsOf(macro, script)[0]?.typeArguments?.[0];
    if (node) reading.sources.push(node);
    return node && checker.getTypeFromTypeNode(node);
  };

  const options = variable(optionsName);
  const [props, emits, slots] = ['defineProps', 'defineEmits', 'defineSlots'].map(typeGivenTo);
  const [propsCall] = callsOf('defineProps', script);
  const defaults = propsCall
    ? defaultsOf(checker, propsCall, props ?? checker.getAnyType())
    : new Map<string, undefined>();
  // Each way of declaring props may be used beside the others. `omit` is for the one that has them.
  const main = props ? undefined : propsCall ? variable(macrosName) : options;
  const declared: Tables[] = [options, variable(macrosName)].flatMap((symbol) =>
    symbol
      ? tablesOfType(symbol, listedEvents(checker, symbol), {
          ...reading,
          omit: symbol === main ? reading.omit : '',
        })
      : [],
  );
  for (const symbol of [options, variable(macrosName)])
    reading.sources.push(...(symbol?.declarations ?? []));
  declared.push(...readBases(script, { ...reading, omit: '' }));
  const models = callsOf('defineModel', script).map((call) => readModel(checker, call));
  const events = uniqueRows([
    ...(emits ? eventsOf(checker, emits) : []),
    ...[...declared, ...models].flatMap((one) => one.events ?? []),
  ]);
  const typed =
    props && propsOf({ type: props, start: namedTypesIn(props), defaults }, events, reading);
  const destructured = (row: Member): Member => {
    const defaultValue = defaults.get(row.name);
    return defaultValue === undefined ? row : { ...row, defaultValue };
  };

  const inTemplate = templateSlots(checker, descriptor.template?.ast?.children ?? [], script);
  const described = (row: Member): Member => ({
    ...row,
    description:
      row.description || (inTemplate.find(({ name }) => name === row.name)?.description ?? ''),
  });
  const exposed = callsOf('defineExpose', script)[0]?.arguments[0];
  return {
    ...typed,
    description: describeComponent(descriptor, script, options),
    props: uniqueRows([
      ...(typed?.props ?? []),
      ...[...declared, ...models].flatMap((one) => one.props),
    ]).map(destructured),
    events,
    slots: uniqueRows([
      ...slotsOf(checker, slots),
      ...declared.flatMap((one) => one.slots ?? []),
      ...inTemplate,
    ]).map(described),
    methods: exposed ? methodsOf(checker, checker.getTypeAtLocation(exposed).getProperties()) : [],
  };
}

export const readFile: typeof readTables = (...inputs) => finish(readTables(...inputs));
