import { expose, proxy } from 'comlink';
import { parseRic } from 'ric-core';
import { SceneDrawer } from '../model/scene-drawer';

const openExaminer = (bytes: Uint8Array) => proxy(new SceneDrawer(parseRic(bytes)));

export type ExaminerWorker = typeof openExaminer;
expose(openExaminer);
