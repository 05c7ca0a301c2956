import type { MemoryMain } from './memory-main';

/** Mocked modules and the fake clock are global, so one app runs at a time. The mocks find it here. */
export const current = {} as { main: MemoryMain };
