export { compileScript } from './compile-script.js';
export { importsOf, type CompileOptions } from './compile.js';
export { toScript, type Script } from './decompile.js';
export { ScriptError } from './tokens.js';
