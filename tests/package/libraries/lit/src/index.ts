export * from './badge.js';
export * from './counter.js';
