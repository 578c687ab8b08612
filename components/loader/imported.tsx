import type { Report } from '../../src/plankton/importing/report.js';
import { missionUrl, recordsUrl } from '../missions/addresses.js';
import { Icon } from '../ui/icon.js';
import { Alert } from '../ui/index.js';
import { changeWords as words } from './change-words.js';
import { Tally } from './tally.js';

const MISSIONS_LINKED = 3;

export function Imported({ report, namesSheet }: { report: Report; namesSheet: boolean }): JSX.Element {
  const { rows, samples, errors, sheet, missions } = report;
  const [only] = missions.length === 1 ? missions : [];
  const linked =
    missions.length <= MISSIONS_LINKED ? missions.flatMap(({ id, name }) => (id === null ? [] : { id, name })) : [];
  return (
    <>
      <Alert tone="success">
        <strong>{words.imported()}</strong>{' '}
        <span safe>
          {namesSheet ? words.sheetHas({ sheet: sheet ?? '', rows, samples }) : words.fileHas({ rows, samples })}
        </span>{' '}
        {errors > 0 && words.errorsLeftOut()}
      </Alert>
      <Tally report={report} />
      <div class="d-flex flex-wrap gap-2">
        <a class="btn btn-primary" href={only ? recordsUrl({ mission: only.name }) : '/records'}>
          <Icon name="table" /> {words.seeRecords()}
        </a>
        {linked.map(({ id, name }) => (
          <a class="btn btn-outline-secondary text-break" href={missionUrl(id)}>
            <Icon name="ship" /> <span safe>{words.mission({ name })}</span>
          </a>
        ))}
        {linked.length === 0 && (
          <a class="btn btn-outline-secondary" href="/missions">
            <Icon name="ship" /> {words.missions()}
          </a>
        )}
      </div>
    </>
  );
}

export function Undone({ report: { missions } }: { report: Report }): JSX.Element {
  return (
    <Alert tone="info">
      <strong>{missions.length > 1 ? words.partlyTakenBack() : words.takenBack()}</strong> {words.howToRedo()}
    </Alert>
  );
}
