import ts from '#typescript';
import type { ComponentFormat } from '../../../api/typescript/component-format.ts';
import type { Settings } from '../../../base/options/settings.ts';
import type { Script } from '../example-scripts.ts';
import type { Source } from '../example-sources.ts';
import type { Finding, Outcome } from '../finding.ts';
import { runTemplateCheckers } from '../templates/template-checkers.ts';
import { findDeprecations } from './deprecations.ts';
import { ExamplePrograms, isLoose } from './example-programs.ts';
import { findGaps, type Gaps } from './find-gaps.ts';
import { ownerAmong, projectOf } from './project.ts';
import { isSureInJavaScript } from './sure-in-javascript.ts';
import { nodeAt, specifierOf } from './syntax.ts';
import { toFindings, typeFaultOf } from './type-faults.ts';

interface TypeOutcome extends Outcome {
  /** The files that vue-tsc or svelte-check has checked. */
  typedTemplates: Source[];
}

const isOfImport = ({ file, start }: ts.Diagnostic): boolean =>
  Boolean(ts.findAncestor(nodeAt(file!, start!), ts.isImportDeclaration));

/** TypeScript's code for a module that cannot be found, which `import()` can name too. */
const noModule = 2307;
/** An import of a type that is not marked as one, which Vue's compiler drops by itself. */
const unmarkedType = 1484;

/** Type-checks scripts, each with the options of the tsconfig that owns it. */
export async function checkTypes(
  scripts: Script[],
  settings: Settings,
  formats: ComponentFormat[],
): Promise<TypeOutcome> {
  const { root } = settings;
  const outcome: TypeOutcome = { findings: [], checked: [], partly: [], typedTemplates: [] };
  const programs = new ExamplePrograms(settings, scripts, formats);
  const exampleFiles = new Set(scripts.map(({ file }) => file));
  const byOwner = Map.groupBy(scripts, ({ source }) =>
    ownerAmong(programs.resolver.configsOf(source.file)),
  );

  for (const [owner, owned] of byOwner) {
    const project = projectOf(owner, settings);
    const program = programs.create(project, owned);
    const checker = program.getTypeChecker();
    const templates = new Map<Source, Gaps>();
    outcome.findings.push(...project.findings);

    for (const script of owned) {
      const { source } = script;
      const file = program.getSourceFile(script.file)!;
      const gaps = findGaps(script, file, { checker, programs, settings });
      const isLibrary = (declaration: ts.ImportDeclaration): boolean =>
        !exampleFiles.has(
          programs.resolve(specifierOf(declaration), script.file)?.resolvedFileName ?? '',
        );
      const counts = (diagnostic: ts.Diagnostic): boolean => {
        if (source.template) return isOfImport(diagnostic) && diagnostic.code !== unmarkedType;
        if (isOfImport(diagnostic) || diagnostic.code === noModule) return true;
        if (gaps.lacksReact) return false;
        return !isLoose(script, project) || isSureInJavaScript(diagnostic, checker, isLibrary);
      };
      const syntax = source.template ? [] : program.getSyntacticDiagnostics(file);
      const diagnostics =
        syntax.length > 0 ? syntax : program.getSemanticDiagnostics(file).filter(counts);
      outcome.findings.push(
        ...toFindings(diagnostics.map(typeFaultOf), source, gaps, root),
        ...gaps.warnings,
        ...findDeprecations(checker, file, source),
      );
      outcome.checked.push(source);
      if (gaps.warnings.length > 0) outcome.partly.push(source);
      if (source.template) templates.set(source, gaps);
    }

    const { faults, warnings } = await runTemplateCheckers(
      [...templates.keys()],
      project,
      programs.paths,
      settings,
    );
    outcome.findings.push(...warnings);
    for (const [source, gaps] of templates) {
      const found = faults.get(source);
      (found ? outcome.typedTemplates : outcome.partly).push(source);
      // Both have looked at the imports.
      const isNew = ({ file, line, column }: Finding): boolean =>
        !outcome.findings.some(
          (one) =>
            one.severity === 'error' &&
            one.file === file &&
            one.line === line &&
            one.column === column,
        );
      outcome.findings.push(...toFindings(found ?? [], source, gaps, root).filter(isNew));
    }
  }
  return outcome;
}
