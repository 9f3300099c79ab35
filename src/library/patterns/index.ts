export function registerCorePatterns(_registry?: unknown): void {}
