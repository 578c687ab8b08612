import { english } from '../../src/base/message.js';
import type { Mission } from '../../src/plankton/model/mission.js';
import { faultsOf, type SamplePage } from '../../src/plankton/model/sample.js';
import { countOf } from '../format.js';
import { Dialog } from '../ui/index.js';
import { missionUrl } from './addresses.js';

export function UnfitSamples({ mission, listing }: { mission: Mission; listing: SamplePage }): JSX.Element {
  const { samples, tally } = listing;
  const byFault = new Map<string, string[]>();
  for (const sample of samples) {
    for (const fault of faultsOf(sample).map(english)) byFault.set(fault, [...(byFault.get(fault) ?? []), sample.name]);
  }
  const unnamed = tally.unfit - samples.length;
  return (
    <Dialog title="Not ready to publish" subtitle="OBIS needs one position and one date for each sample." size="lg">
      <dl>
        {[...byFault].map(([fault, names]) => (
          <>
            <dt safe>{`With ${fault}`}</dt>
            <dd safe>{names.join(', ')}</dd>
          </>
        ))}
      </dl>
      {unnamed > 0 && <p safe>{`And ${countOf(unnamed, 'more sample')}.`}</p>}
      <p>Type what each one lacks, or load a station sheet for them all.</p>
      <p>
        <a href={`${missionUrl(mission.id)}?unfit=true`} class="btn btn-primary" safe>
          {`Mend ${countOf(tally.unfit, 'sample')}`}
        </a>
      </p>
    </Dialog>
  );
}
