export { compileScript, importsOf, type CompileOptions } from './compile.js';
export { toScript, type Script } from './decompile.js';
export { ScriptError } from './tokens.js';
