// Compiling MetaGME's own metamodel, against parsing its XML.
import { existsSync, readFileSync } from 'node:fs';
import { XMLParser } from 'fast-xml-parser';
import { compileMetamodel, readMetamodel } from '../dist/core/metamodel/index.js';
import { compare } from './support/measure.js';
import { printTable, printTargets } from './support/report.js';

const file = new URL('../../shared/corpus/gme/Paradigms/MetaGME/MetaGME-model.xme', import.meta.url);

if (existsSync(file)) {
  const text = readFileSync(file, 'utf8');
  const options = { preserveOrder: true, ignoreAttributes: false, trimValues: false, parseTagValue: false };
  const times = await compare({
    'Parse the XML (fast-xml-parser, no validation)': () => () => new XMLParser(options).parse(text),
    'Open the project': () => () => readMetamodel(text),
    'Compile it': () => {
      // A project that was just opened, so that no round gains from an earlier one.
      const metamodel = readMetamodel(text);
      return () => compileMetamodel(metamodel);
    },
  });
  const [parse, , compile] = Object.values(times);
  printTable('MetaGME-model.xme', ['Step', 'CPU ms'], Object.entries(times));
  printTargets([{ name: 'Compiling, as a share of parsing', value: compile / parse, atMost: 1 }]);
} else {
  console.log('Skipped the metamodel benchmark: there is no ../shared/corpus.');
}
