import { beforeEach } from 'vitest';

// The set-up of the end-to-end tests on a machine that can open no window.
beforeEach(({ skip }) => skip());
