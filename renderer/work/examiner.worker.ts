import { expose, proxy } from 'comlink';
import { parseRic } from 'ric-core';
import { Examiner } from './examiner';

const openExaminer = (bytes: Uint8Array) => proxy(new Examiner(parseRic(bytes)));

export type ExaminerWorker = typeof openExaminer;
expose(openExaminer);
