// English: an archive is in English.
import { randomUUID } from 'node:crypto';
import type { Dataset } from '../dataset.js';
import { isoDay } from '../table.js';
import { coverage } from './coverage.js';
import { type DatasetDescription, licences } from './dataset-description.js';
import { SYNTHETIC } from './events.js';
import { element, XML_DECLARATION } from './xml.js';

const EML = 'eml://ecoinformatics.org/eml-2.1.1';

/** `eml.xml` in GBIF's profile, whose schema fixes the order of the elements. */
export function metadata(description: DatasetDescription, dataset: Dataset): string {
  const { citation, licence } = description;
  const title = dataset.isSynthetic ? `SYNTHETIC: ${description.title}` : description.title;
  const abstract = dataset.isSynthetic ? `${SYNTHETIC}\n\n${description.abstract}` : description.abstract;
  const paragraphs = abstract.split(/\n\s*\n/).map((paragraph) => element('para', paragraph.trim()));
  return `${XML_DECLARATION}
<eml:eml xmlns:eml="${EML}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="${EML} http://rs.gbif.org/schema/eml-gbif-profile/1.1/eml.xsd"
    packageId="${randomUUID()}" system="http://gbif.org" scope="system">
  <dataset>
    ${element('title', title)}
    <creator>${party(description)}</creator>
    <metadataProvider>${party(description)}</metadataProvider>
    <pubDate>${isoDay(new Date())}</pubDate>
    <abstract>${paragraphs.join('')}</abstract>
    ${licence ? rights(licences[licence]) : ''}
    ${coverage(dataset)}
    <contact>${party(description)}</contact>
  </dataset>
  <additionalMetadata>
    <metadata>
      <gbif>
        <dateStamp>${new Date().toISOString()}</dateStamp>
        ${element('citation', citation)}
      </gbif>
    </metadata>
  </additionalMetadata>
</eml:eml>
`;
}

// EML lets the whole name stand as the surname, which spares a guess at where it divides.
function party({ contactName, organisation, contactEmail }: DatasetDescription): string {
  return [
    `<individualName>${element('surName', contactName)}</individualName>`,
    organisation ? element('organizationName', organisation) : '',
    element('electronicMailAddress', contactEmail),
  ].join('');
}

function rights({ name, url }: { name: string; url: string }): string {
  const link = `<ulink url="${url}">${element('citetitle', name)}</ulink>`;
  return `<intellectualRights><para>This work is licensed under a ${link}.</para></intellectualRights>`;
}
