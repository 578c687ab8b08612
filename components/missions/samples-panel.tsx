import type { Action } from '../../src/hx/index.js';
import type { Mission } from '../../src/plankton/model/mission.js';
import type { OneSample, SampleListing, SamplePage } from '../../src/plankton/model/sample.js';
import { EmptyState } from '../shell/empty-state.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, Alert } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { samplesUrl } from './addresses.js';
import { Dates } from './dates.js';
import { Pager } from './pager.js';
import { SAMPLES_CHANGED, samplesPanel } from './regions.js';
import { SampleTable } from './sample-table.js';
import { words } from './sample-words.js';
import { words as missionWords } from './words.js';

interface Props {
  mission: Mission;
  listing: SamplePage;
  actions: {
    showSamples: Action<typeof SampleListing>;
    showSampleForm: Action<typeof OneSample>;
    showStationForm: Action;
    editSamples: Action<typeof SampleListing>;
  };
}

export function SamplesPanel({ mission, listing, actions }: Props): JSX.Element {
  const { samples, tally, unfit, page, pages } = listing;
  const reload = actions.showSamples(
    { unfit, page },
    { trigger: SAMPLES_CHANGED, target: samplesPanel, swap: 'outerHTML' },
  );
  return (
    <section id={samplesPanel.id} class="panel" aria-label={words.samples()}>
      <span hidden {...reload} />
      {tally.samples > 0 ? (
        <>
          <div class="panel-heading">
            <div>
              <h2 safe>{missionWords.sampleCount({ count: tally.samples })}</h2>
              <Dates tally={tally} />
            </div>
            <WritersOnly>
              <div class="d-flex flex-wrap gap-2">
                <ActionButton
                  id="edit-samples"
                  action={actions.editSamples({ unfit, page }, { target: samplesPanel, swap: 'outerHTML' })}
                  class="btn btn-sm btn-outline-secondary"
                >
                  <Icon name="pencil" /> {words.editTable()}
                </ActionButton>
                <ActionButton
                  id="load-stations"
                  action={actions.showStationForm({}, { dialog: true })}
                  class="btn btn-sm btn-outline-secondary"
                >
                  <Icon name="map-pin" /> {words.loadStations()}
                </ActionButton>
              </div>
            </WritersOnly>
          </div>
          <Readiness mission={mission} listing={listing} />
          {samples.length > 0 && <SampleTable mission={mission} samples={samples} actions={actions} />}
          <Pager
            label={words.pagesOfSamples()}
            page={page}
            pages={pages}
            urlOf={(to) => samplesUrl(mission.id, { unfit, page: to })}
          />
        </>
      ) : (
        <EmptyState icon="flask-conical" title={words.noSamples()}>
          {words.comeWithRecords()}
        </EmptyState>
      )}
    </section>
  );
}

function Readiness({ mission, listing: { tally, unfit } }: Omit<Props, 'actions'>): JSX.Element {
  const other = samplesUrl(mission.id, { unfit: !unfit, page: 1 });
  const state = tally.unfit > 0 ? words.unfit({ count: tally.unfit }) : words.allFit();
  return (
    <Alert tone={tally.unfit > 0 ? 'warning' : 'success'}>
      <span safe>{state}</span>{' '}
      {(unfit || (tally.unfit > 0 && tally.unfit < tally.samples)) && (
        <a href={other} class="alert-link">
          {unfit ? words.showAll() : words.showUnfit()}
        </a>
      )}
    </Alert>
  );
}
