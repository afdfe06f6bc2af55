import type { MiddlewareHandler } from 'astro';
import { escape } from 'html-escaper';
import { renderingOf } from '../tags/rendering.ts';
import { currentRun } from './current-run.ts';
import { AuthorError, isAuthorError } from '../base/errors/author-error.ts';
import { pagePattern, routes } from './route-patterns.ts';

const faultPage = (message: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>This page cannot be built</title>
<script type="module" src="/@vite/client"></script>
<style>
  body { max-width: 48rem; margin: 10vh auto; padding: 1rem; font: 1rem/1.6 system-ui, sans-serif }
  pre { padding: 1.5rem; border-inline-start: 0.25rem solid #d03a46; background: #8881; white-space: pre-wrap }
</style>
<main>
  <h1>This page cannot be built</h1>
  <pre>${escape(message).replace(/&(quot|#39);/g, (_, name) => (name === 'quot' ? '"' : "'"))}</pre>
  <p>It will reload when you save.</p>
</main>`;

/** The stack of an error in a page's own braces shows only compiled code. A component's is kept. */
function blameExpression(error: unknown, file?: string): unknown {
  const topFrame = error instanceof Error && /^\s+at .*/m.exec(error.stack ?? '')?.[0];
  if (!file || !topFrame || !topFrame.includes('_createMdxContent')) return error;
  return new AuthorError(
    `An expression in braces failed: ${error.message}.`,
    'Fix it, in this page or in a partial that it imports. To show braces as text, write \\{.',
    { file },
  );
}

/** Hands a rendered page to the run. A faulty one shows its message, and a build goes on, to report the faults of all pages together. */
export const onRequest: MiddlewareHandler = async ({ locals, params, routePattern }, next) => {
  if (!(routePattern in routes)) return next();
  try {
    const response = await next();
    // Pages are streamed, so a fault may surface only while the body is read.
    if (!response.body) return response;
    const html = await response.arrayBuffer();
    if (routePattern === pagePattern) currentRun().pageRendered(params.path ?? '', html);
    return new Response(html, response);
  } catch (thrown) {
    const error = blameExpression(thrown, renderingOf({ locals })?.file);
    if (!isAuthorError(error)) throw error;
    const { settings, tools, renderFaults } = currentRun();
    if (settings.isDev) tools.reporter.warn(error.message);
    else renderFaults.push(error);
    const headers = { 'Content-Type': 'text/html; charset=utf-8' };
    return new Response(faultPage(error.message), { status: settings.isDev ? 500 : 200, headers });
  }
};
