import { type ArchiveTable, DARWIN_CORE, OBIS } from './archive-table.js';
import { XML_DECLARATION } from './xml.js';

const DIALECT =
  'encoding="UTF-8" fieldsTerminatedBy="," linesTerminatedBy="\\n" fieldsEnclosedBy="&quot;" ignoreHeaderLines="1"';

/** `meta.xml`, as the Darwin Core text guide (https://dwc.tdwg.org/text/) lays it out. */
export function metafile(core: ArchiveTable, extensions: ArchiveTable[]): string {
  return [
    XML_DECLARATION,
    '<archive xmlns="http://rs.tdwg.org/dwc/text/" metadata="eml.xml">',
    ...entity('core', 'id', core),
    ...extensions.flatMap((extension) => entity('extension', 'coreid', extension)),
    '</archive>\n',
  ].join('\n');
}

const namespaceOf = (term: string): string => (/^measurement(Type|Value|Unit)ID$/.test(term) ? OBIS : DARWIN_CORE);

function entity(tag: string, key: string, { file, rowType, terms }: ArchiveTable): string[] {
  return [
    `  <${tag} rowType="${rowType}" ${DIALECT}>`,
    `    <files><location>${file}</location></files>`,
    `    <${key} index="0"/>`,
    ...terms.map((term, index) => `    <field index="${index}" term="${namespaceOf(term)}${term}"/>`),
    `  </${tag}>`,
  ];
}
