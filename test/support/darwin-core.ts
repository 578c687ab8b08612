import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { parse } from 'csv-parse/sync';
import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';

/** Reads an archive knowing only its `meta.xml`: rows by the last word of their type, cells by that of their term. */
export async function readArchive(zip: Buffer) {
  const files = await unzip(zip);
  const meta = parseXml(files['meta.xml']);
  const tables = meta.children.map((entity) => [lastWord(entity.attributes.rowType), rowsOf(entity, files)]);
  return { meta, eml: parseXml(files[meta.attributes.metadata]), ...Object.fromEntries(tables) };
}

/** BioChem's two tables, by name, as rows by column. */
export async function readBioChem(zip: Buffer) {
  const files = Object.entries(await unzip(zip));
  return Object.fromEntries(files.map(([name, bytes]) => [name.replace('.csv', ''), parse(bytes, { columns: true })]));
}

/** The element at a path of names below `element`. */
export const child = (element, ...names) =>
  names.reduce((parent, name) => parent.children.find((candidate) => candidate.name === name), element);

const lastWord = (uri) => uri.split('/').at(-1);

function rowsOf(entity, files) {
  const attribute = (name) => entity.attributes[name].replace('\\n', '\n').replace('\\t', '\t');
  const rows = parse(new TextDecoder(attribute('encoding')).decode(files[child(entity, 'files', 'location').text]), {
    delimiter: attribute('fieldsTerminatedBy'),
    record_delimiter: attribute('linesTerminatedBy'),
    quote: attribute('fieldsEnclosedBy'),
    from_line: Number(attribute('ignoreHeaderLines')) + 1,
  });
  const columns = entity.children
    .filter(({ name }) => name !== 'files')
    .map(({ name, attributes }) => [lastWord(attributes.term ?? name), attributes.index]);
  return rows.map((row) => Object.fromEntries(columns.map(([term, index]) => [term, row[index]])));
}

function parseXml(bytes) {
  const open = [{ children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: '' };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(bytes.toString()).close();
  return open[0].children[0];
}

export async function unzip(bytes) {
  const zip = await promisify(yauzl.fromBuffer)(bytes);
  const entries = [];
  await new Promise((resolve, reject) =>
    zip
      .on('entry', (entry) => entries.push(entry))
      .on('end', resolve)
      .on('error', reject),
  );
  const read = async (entry) => [entry.fileName, await buffer(await promisify(zip.openReadStream).call(zip, entry))];
  return Object.fromEntries(await Promise.all(entries.map(read)));
}
