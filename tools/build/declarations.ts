// Writes the workshop's declarations: those that its entries lead to, and none of the engine's.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.workshop.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
const program = ts.createProgram(fileNames, options);

const sources = new Set(fileNames.map((file) => resolve(file)));
for (const source of sources) {
  const { diagnostics } = program.emit(program.getSourceFile(source), (file, text) => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles)
      if (fileName.startsWith('.')) sources.add(resolve(dirname(source), fileName));
  });
  const [problem] = diagnostics;
  if (problem)
    throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`);
}
