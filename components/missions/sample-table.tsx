import { isForReader } from '../../src/accounts/reader.js';
import { say } from '../../src/base/message.js';
import type { Action } from '../../src/hx/index.js';
import type { Mission } from '../../src/plankton/model/mission.js';
import type { OneSample, Sample, SampleField } from '../../src/plankton/model/sample.js';
import { formatCount, formatExact } from '../format.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { recordsUrl } from './addresses.js';
import { formatPosition } from './position.js';
import { fieldLabel, sampleName, words } from './sample-words.js';

interface Props {
  mission: Mission;
  samples: readonly Sample[];
  actions: { showSampleForm: Action<typeof OneSample> };
}

export function SampleTable({ mission, samples, actions }: Props): JSX.Element {
  const headers = [
    words.sample(),
    fieldLabel('station'),
    fieldLabel('date'),
    words.position(),
    words.depth(),
    words.volume(),
    words.records(),
  ];
  return (
    <div class="table-responsive">
      <table class="table sample-table">
        <thead>
          <tr>
            {headers.map((header) => (
              <th safe>{header}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {samples.map((sample, index) => (
            <tr>
              <th scope="row">
                <SampleName sample={sample} index={index} actions={actions} />
              </th>
              <Details sample={sample} />
              <td>
                <a href={recordsUrl({ mission: mission.name, sample: sample.name })} safe>
                  {formatCount(sample.records)}
                </a>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function SampleName({
  sample,
  index,
  actions,
}: Pick<Props, 'actions'> & { sample: Sample; index: number }): JSX.Element {
  const name = sampleName(sample);
  if (isForReader()) return <span safe>{name}</span>;
  const action = actions.showSampleForm({ sample: sample.name, kind: sample.kind }, { dialog: true });
  return (
    <ActionButton
      id={`correct-sample-${index}`}
      action={action}
      class="btn btn-sm btn-quiet"
      label={words.correctSample({ name })}
    >
      <Icon name="pencil" /> <span safe>{name}</span>
    </ActionButton>
  );
}

function Details({ sample }: { sample: Sample }): JSX.Element {
  const { station, event, date, time, latitude, longitude, min_depth, max_depth, volume_filtered, logged } = sample;
  const fault = (fields: SampleField[], whenAbsent?: string): string | undefined =>
    fields.some((field) => sample.disputed.includes(field)) ? words.rowsDisagree() : whenAbsent;
  const depths = [...new Set([min_depth, max_depth])].flatMap((metres) => (metres === null ? [] : formatExact(metres)));
  const clock = time && `${time.slice(0, 5)}${logged?.values.time ? ' UTC' : ''}`;
  return (
    <>
      <Detail text={station} note={event && words.eventNumber({ event })} fault={fault(['station'])} />
      <Detail text={date} note={clock} fault={fault(['date'], words.noDate())} />
      <Detail
        text={latitude === null || longitude === null ? null : formatPosition({ latitude, longitude })}
        fault={fault(['latitude', 'longitude'], words.noPosition())}
      />
      <Detail text={depths.join('–') || null} fault={fault(['max_depth'])} />
      <Detail
        text={volume_filtered === null ? null : formatExact(Number(volume_filtered.toPrecision(7)))}
        note={volumeNote(sample)}
        fault={fault(['volume_filtered'])}
      />
    </>
  );
}

function volumeNote({ correction, sheet, logged }: Sample): string | null {
  if (correction.volume_filtered !== undefined) return words.typed();
  if (sheet.volume_filtered !== null || !logged?.volume) return null;
  const { working, doubt, cubicMetres } = logged.volume;
  return doubt && cubicMetres !== null ? `${say(working)}. ${say(doubt)}` : say(working);
}

/** `fault` shows only in place of a missing text. */
function Detail({
  text,
  note,
  fault,
}: {
  text: string | null;
  note?: string | null;
  fault: string | undefined;
}): JSX.Element {
  return (
    <td>
      <span class={text === null && fault ? 'fault' : undefined} safe>
        {text ?? fault ?? ''}
      </span>
      {!!note && <small safe>{note}</small>}
    </td>
  );
}
