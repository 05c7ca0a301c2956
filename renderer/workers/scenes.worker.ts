import { expose, proxy } from 'comlink';
import { parseRic } from 'ric-core';
import { Examiner } from '../model/scene-drawer';

const openExaminer = (bytes: Uint8Array) => proxy(new Examiner(parseRic(bytes)));

export type ExaminerWorker = typeof openExaminer;
expose(openExaminer);
