import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createElement, type ComponentType } from 'react';
import { renderToPipeableStream } from 'react-dom/server';
import { servedView, type ServerRender } from '../version.ts';

const render: ServerRender = (exports, identifierPrefix) =>
  new Promise((resolve, reject) => {
    const example = createElement(exports.default as ComponentType);
    const Wrapper = exports.Wrapper as ComponentType<object> | undefined;
    // The one way of waiting for suspended parts that React 18 has too.
    const stream = renderToPipeableStream(
      Wrapper ? createElement(Wrapper, servedView, example) : example,
      {
        identifierPrefix,
        progressiveChunkSize: Infinity,
        // React 18 calls this after an error too, and the stream then fails.
        onAllReady: () => void text(stream.pipe(new PassThrough())).then(resolve, reject),
        onError: reject,
      },
    );
  });

export default render;
