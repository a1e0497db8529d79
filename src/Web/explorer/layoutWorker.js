// The entry point of the worker that lays a network out, bundled as assets/layout-worker.js.
export {};
