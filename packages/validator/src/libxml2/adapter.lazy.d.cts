export function loadAdapter(): typeof import('./adapter.js');
