import type { Action } from '../../src/hx/index.js';
import type { Mission } from '../../src/plankton/model/mission.js';
import type { OneSample, SampleListing, SamplePage } from '../../src/plankton/model/sample.js';
import { countOf } from '../format.js';
import { EmptyState } from '../shell/empty-state.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, Alert } from '../ui/index.js';
import { samplesUrl } from './addresses.js';
import { Dates } from './dates.js';
import { Pager } from './pager.js';
import { SAMPLES_CHANGED, samplesPanel } from './regions.js';
import { SampleTable } from './sample-table.js';

interface Props {
  mission: Mission;
  listing: SamplePage;
  actions: {
    showSamples: Action<typeof SampleListing>;
    showSampleForm: Action<typeof OneSample>;
    showStationForm: Action;
  };
}

export function SamplesPanel({ mission, listing, actions }: Props): JSX.Element {
  const { samples, tally, unfit, page, pages } = listing;
  const reload = actions.showSamples(
    { unfit, page },
    { trigger: SAMPLES_CHANGED, target: samplesPanel, swap: 'outerHTML' },
  );
  return (
    <section id={samplesPanel.id} class="panel" aria-label="Samples">
      <span hidden {...reload} />
      {tally.samples > 0 ? (
        <>
          <div class="panel-heading">
            <div>
              <h2 safe>{countOf(tally.samples, 'sample')}</h2>
              <Dates tally={tally} />
            </div>
            <ActionButton
              id="load-stations"
              action={actions.showStationForm({}, { dialog: true })}
              class="btn btn-sm btn-outline-secondary"
            >
              <Icon name="map-pin" /> Load a station sheet
            </ActionButton>
          </div>
          <Readiness mission={mission} listing={listing} />
          {samples.length > 0 && <SampleTable mission={mission} samples={samples} actions={actions} />}
          <Pager
            label="Pages of samples"
            page={page}
            pages={pages}
            urlOf={(to) => samplesUrl(mission.id, { unfit, page: to })}
          />
        </>
      ) : (
        <EmptyState icon="flask-conical" title="No samples">
          They come with the records of an import.
        </EmptyState>
      )}
    </section>
  );
}

function Readiness({ mission, listing: { tally, unfit } }: Omit<Props, 'actions'>): JSX.Element {
  const other = samplesUrl(mission.id, { unfit: !unfit, page: 1 });
  const lack = `${countOf(tally.unfit, 'sample lacks', 'samples lack')} a position or one agreed date, which publishing needs.`;
  const state = tally.unfit > 0 ? lack : 'Every sample has a position and a date.';
  return (
    <Alert tone={tally.unfit > 0 ? 'warning' : 'success'}>
      <span safe>{state}</span>{' '}
      {(unfit || (tally.unfit > 0 && tally.unfit < tally.samples)) && (
        <a href={other} class="alert-link">
          {unfit ? 'Show all samples' : 'Show only those'}
        </a>
      )}
    </Alert>
  );
}
