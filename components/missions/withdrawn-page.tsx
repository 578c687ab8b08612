import type { Action } from '../../src/hx/index.js';
import { columnLabel, inWords } from '../../src/plankton/exploring/columns.js';
import type { OneRecord } from '../../src/plankton/exploring/exploration.js';
import type { Mission, OnePage } from '../../src/plankton/model/mission.js';
import type { WithdrawnPage as Listing } from '../../src/plankton/model/versions.js';
import { formatTime } from '../format.js';
import { RECORDS_CHANGED } from '../records/regions.js';
import { EmptyState } from '../shell/empty-state.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { missionUrl, withdrawnUrl } from './addresses.js';
import { Pager } from './pager.js';
import { withdrawnList } from './regions.js';
import { words } from './words.js';

interface Props {
  mission: Mission;
  listing: Listing;
  actions: { listWithdrawn: Action<typeof OnePage>; record: { showRecord: Action<typeof OneRecord> } };
}

const DETAILS = ['value', 'measure', 'stage', 'sex', 'sample'] as const;

export function WithdrawnPage({ mission, listing, actions }: Props): JSX.Element {
  return (
    <>
      <PageHeading title={words.withdrawnRecords()} lead={words.withdrawnLead({ mission: mission.name })}>
        <a href={missionUrl(mission.id)} class="btn btn-outline-secondary">
          <Icon name="ship" /> {words.mission()}
        </a>
      </PageHeading>
      <WithdrawnList mission={mission} listing={listing} actions={actions} />
    </>
  );
}

export function WithdrawnList({ mission, listing: { records, count, page, pages }, actions }: Props): JSX.Element {
  const reload = actions.listWithdrawn(
    { page },
    { trigger: RECORDS_CHANGED, target: withdrawnList, swap: 'outerHTML' },
  );
  return (
    <section id={withdrawnList.id} class="panel" aria-label={words.withdrawnRecords()}>
      <span hidden {...reload} />
      {count === 0 ? (
        <EmptyState icon="circle-check" title={words.nothingWithdrawn()} />
      ) : (
        <>
          <h2 safe>{words.recordCount({ count })}</h2>
          <div class="table-responsive">
            <table class="table">
              <thead>
                <tr>
                  {[...(['taxon', ...DETAILS] as const).map(columnLabel), words.why()].map((label) => (
                    <th scope="col" safe>
                      {label}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {records.map((record) => (
                  <Row record={record} actions={actions} />
                ))}
              </tbody>
            </table>
          </div>
        </>
      )}
      <Pager
        label={words.withdrawnPages()}
        page={page}
        pages={pages}
        urlOf={(to) => `${withdrawnUrl(mission.id)}?page=${to}`}
      />
    </section>
  );
}

function Row({ record, actions }: { record: Listing['records'][number] } & Pick<Props, 'actions'>): JSX.Element {
  const { id, taxon, modifier, reason, file, importedBy, importedAt } = record;
  return (
    <tr>
      <td>
        <ActionButton action={actions.record.showRecord({ recordId: id }, { dialog: true })} class="">
          <span safe>{`${taxon} ${modifier ?? ''}`.trim()}</span>
        </ActionButton>
      </td>
      {DETAILS.map((column) => (
        <td safe>{inWords(column, record[column])}</td>
      ))}
      <td>
        <div safe>{reason ?? words.notIn({ file })}</div>
        <small class="text-body-secondary" safe>
          {words.byAndAt({ by: importedBy, at: formatTime(importedAt) })}
        </small>
      </td>
    </tr>
  );
}
