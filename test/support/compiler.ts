import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** Options that find the package's source under its name. */
export const onTheSource = {
  noEmit: true,
  paths: {
    'ringnet/hx': [path.resolve('src/hx/index.ts')],
    'ringnet/hx/*': [path.resolve('src/hx/*.ts')],
    'ringnet/components': [path.resolve('components/ui/index.ts')],
  },
};

/** Runs the compiler on the project in `folder`, and gives its errors. */
export function compileErrors(folder: string, overrides: ts.CompilerOptions = {}) {
  const { config } = ts.readConfigFile(path.join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, path.resolve(folder));
  const program = ts.createProgram(fileNames, { ...options, ...overrides });
  return fileNames
    .flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)))
    .map(({ file, start = 0, messageText }) => ({
      file: path.basename(file?.fileName ?? ''),
      line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
}

export const MISUSE = 'test/hx/misuse/misuse.tsx';

/** Each mistake that `MISUSE` announces, with its line and what the compiler must say there. */
export const mistakes = readFileSync(MISUSE, 'utf8')
  .split('\n')
  .flatMap((text, index) => {
    const [, name, says = ''] = text.match(/ error: (.+) -> (.+?)( \*\/\})?$/) ?? [];
    return name ? [{ name, line: index + 2, says: new RegExp(says) }] : [];
  });
