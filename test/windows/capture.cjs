// Windows Node cannot write to a Unix pipe, so it runs the program and leaves the result in a file.
const process = require('node:process');
const { spawnSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');

process.env.TMP = process.env.TEMP = 'C:\\tools\\temp';
const file = process.argv[2];
const { command, args, options } = JSON.parse(readFileSync(file, 'utf8'));
const env = { ...process.env, ...options.env };
const { status, stdout, stderr, error } = spawnSync(command, args, { ...options, env, encoding: 'utf8' });
writeFileSync(file, JSON.stringify({ status, stdout, stderr: error?.message ?? stderr }));
