// `ric-core/program/internal`: like `ric-core/internal`, for finding pictures in programs without loading the converters.
export { importsOfProgram, picturesInProgramAsync } from './pictures.js';
