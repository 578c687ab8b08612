import type { Report } from '../../src/plankton/importing/report.js';
import { countOf } from '../format.js';
import { missionUrl, recordsUrl } from '../missions/addresses.js';
import { Icon } from '../ui/icon.js';
import { Alert } from '../ui/index.js';
import { Tally } from './tally.js';

const MISSIONS_LINKED = 3;

export function Imported({ report }: { report: Report }): JSX.Element {
  const { rows, samples, errors, sheet, missions } = report;
  const [only] = missions.length === 1 ? missions : [];
  const linked =
    missions.length <= MISSIONS_LINKED ? missions.flatMap(({ id, name }) => (id === null ? [] : { id, name })) : [];
  return (
    <>
      <Alert tone="success">
        <strong>Imported.</strong>{' '}
        <span safe>{`Sheet “${sheet}” has ${countOf(rows, 'row')} in ${countOf(samples, 'sample')}.`}</span>{' '}
        {errors > 0 && 'The rows with errors, listed below, were left out.'}
      </Alert>
      <Tally report={report} />
      <div class="d-flex flex-wrap gap-2">
        <a class="btn btn-primary" href={only ? recordsUrl({ mission: only.name }) : '/records'}>
          <Icon name="table" /> See the records
        </a>
        {linked.map(({ id, name }) => (
          <a class="btn btn-outline-secondary text-break" href={missionUrl(id)}>
            <Icon name="ship" /> <span safe>{`Mission ${name}`}</span>
          </a>
        ))}
        {linked.length === 0 && (
          <a class="btn btn-outline-secondary" href="/missions">
            <Icon name="ship" /> Missions
          </a>
        )}
      </div>
    </>
  );
}

export function Undone({ report: { missions } }: { report: Report }): JSX.Element {
  return (
    <Alert tone="info">
      <strong>This import was taken back{missions.length > 1 ? ', in at least one of its missions.' : '.'}</strong> It
      was undone, or the mission was deleted. To have its records again, choose the file again.
    </Alert>
  );
}
