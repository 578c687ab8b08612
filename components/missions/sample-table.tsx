import type { Action } from '../../src/hx/index.js';
import type { Mission } from '../../src/plankton/model/mission.js';
import type { OneSample, Sample, SampleField } from '../../src/plankton/model/sample.js';
import { countOf } from '../format.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { recordsUrl } from './addresses.js';

interface Props {
  mission: Mission;
  samples: readonly Sample[];
  actions: { showSampleForm: Action<typeof OneSample> };
}

export function SampleTable({ mission, samples, actions }: Props): JSX.Element {
  return (
    <div class="table-responsive">
      <table class="table sample-table">
        <thead>
          <tr>
            <th>Sample</th>
            <th>Station</th>
            <th>Date</th>
            <th>Position</th>
            <th>Volume (m³)</th>
            <th>Records</th>
          </tr>
        </thead>
        <tbody>
          {samples.map((sample, index) => (
            <tr>
              <th scope="row">
                <ActionButton
                  id={`correct-sample-${index}`}
                  action={actions.showSampleForm({ sample: sample.name, kind: sample.kind }, { dialog: true })}
                  class="btn btn-sm btn-quiet"
                  label={`Correct sample ${sample.name}`}
                >
                  <Icon name="pencil" /> <span safe>{sample.name}</span>
                </ActionButton>
              </th>
              <Detail sample={sample} fields={['station']} />
              <Detail sample={sample} fields={['date']} whenAbsent="No date" />
              <Detail sample={sample} fields={['latitude', 'longitude']} whenAbsent="No position" />
              <Detail sample={sample} fields={['volume_filtered']} />
              <td>
                <a href={recordsUrl({ mission: mission.name, sample: sample.name })} safe>
                  {countOf(sample.records, 'record')}
                </a>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface DetailProps {
  sample: Sample;
  fields: readonly SampleField[];
  /** For a detail that publishing needs. */
  whenAbsent?: string;
}

function Detail({ sample, fields, whenAbsent }: DetailProps): JSX.Element {
  const values = fields.map((field) => sample[field]);
  if (!values.includes(null)) return <td safe>{values.map(shortened).join(', ')}</td>;
  const fault = fields.some((field) => sample.disputed.includes(field)) ? 'Rows disagree' : whenAbsent;
  if (fault === undefined) return <td />;
  return (
    <td>
      <span class="fault" safe>
        {fault}
      </span>
    </td>
  );
}

// Degrees worked out from minutes run to sixteen figures.
const shortened = (value: Sample[SampleField]): Sample[SampleField] =>
  typeof value === 'number' ? Number(value.toPrecision(7)) : value;
