import { loadAdapter } from './adapter.lazy.cjs';

/** For an engine of the caller's own making, which brings no adapter. */
export const adapterForOwnEngine = () => loadAdapter().EngineAdapter;
