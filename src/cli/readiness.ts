// English: the command line.
import { BioChemDescription } from '../plankton/publishing/biochem/description.js';
import { DatasetDescription } from '../plankton/publishing/darwin-core/dataset-description.js';
import type { Descriptions } from '../plankton/publishing/descriptions.js';
import { type Archive, type Fix, type Readiness, subjectsOf } from '../plankton/publishing/readiness/report.js';
import { oneLine } from '../plankton/publishing/zip.js';
import { readJson } from './given-files.js';

const SUBJECTS_NAMED = 20;

const FIXES: Record<Fix, string> = {
  counts: 'Import a count sheet.',
  samples: "Edit the samples on the mission's page.",
  log: "Import the ship's log, or edit the samples on the mission's page.",
  nets: "Set the nets on the mission's page.",
  names: 'Match the names to WoRMS on /taxa.',
  'taxon-list': "Load the lab's taxon list on /taxa.",
  records: 'See /records.',
  description: "Choose Publish on the mission's page, or give --description FILE.",
};

/** One file may hold the keys of both. */
export async function readDescription(archive: Archive, file: string | undefined): Promise<Partial<Descriptions>> {
  if (file === undefined) return {};
  if (archive === 'obis') return { obis: await readJson(file, DatasetDescription, "a dataset's description") };
  return { biochem: await readJson(file, BioChemDescription, "a mission's description for BioChem") };
}

export function readinessLines(archive: Archive, { isReady, findings }: Readiness): string[] {
  const lines = findings.flatMap((finding) => [
    `  ${finding.severity}: ${finding.message} ${finding.fix ? FIXES[finding.fix] : ''}`.trimEnd(),
    ...(finding.subjects.length > 0 ? [`    ${subjectsOf(finding, SUBJECTS_NAMED).message}`] : []),
  ]);
  return [`${archive === 'obis' ? 'OBIS' : 'BioChem'}: ${isReady ? 'ready' : 'not ready'}`, ...lines].map(oneLine);
}
