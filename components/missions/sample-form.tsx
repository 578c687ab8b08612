import type { Action } from '../../src/hx/index.js';
import {
  type Clash,
  fingerprintOf,
  type Sample,
  type SampleCorrection,
  type SampleField,
} from '../../src/plankton/model/sample.js';
import { formFor } from '../ui/index.js';
import { SampleClash } from './sample-clash.js';
import { fieldLabel, sampleName, words } from './sample-words.js';

interface Props {
  sample: Sample;
  /** Of a save that was not made, because someone else's came first. */
  clash?: Clash;
  actions: { correctSample: Action<typeof SampleCorrection> };
}

/** Starts from the corrections alone, so that saving it does not pin what the log or the sheet says. */
export function SampleForm({ sample, clash, actions }: Props): JSX.Element {
  const { name, kind, station, correction, logged } = sample;
  const form = actions.correctSample.form({ sample: name, kind, seen: fingerprintOf(correction) });
  const { FormDialog, Field } = formFor(form, { initial: clash?.merged ?? correction });
  const labelled = (field: SampleField): { label: string; attributes: JSX.HtmlInputTag } => {
    const value = field in correction ? sample.sheet[field] : sample[field];
    const placeholder = value === null ? undefined : words.gives({ isLog: field in (logged?.values ?? {}), value });
    // A phone's keypad for numbers has no degree sign or letters.
    const keys = field === 'latitude' || field === 'longitude' ? ({ inputmode: 'text' } as const) : {};
    return { label: fieldLabel(field), attributes: { autocomplete: 'off', placeholder, ...keys } };
  };
  return (
    <FormDialog
      title={words.sampleTitle({ name: sampleName(sample) })}
      subtitle={station === null ? '' : words.stationNamed({ name: station })}
      footer={words.emptyStays()}
    >
      {clash !== undefined && <SampleClash clash={clash} />}
      <div class="field-pair">
        <Field name="date" label={fieldLabel('date')} help={datesHelp(sample)} />
        <Field name="time" {...labelled('time')} />
        <Field name="latitude" help={words.latitudeHelp()} {...labelled('latitude')} />
        <Field name="longitude" help={words.longitudeHelp()} {...labelled('longitude')} />
      </div>
      <Field name="volume_filtered" {...labelled('volume_filtered')} />
      <div class="field-pair">
        {(['station', 'event', 'min_depth', 'max_depth', 'gear', 'mesh'] as const).map((field) => (
          <Field name={field} {...labelled(field)} />
        ))}
      </div>
    </FormDialog>
  );
}

function datesHelp({ logged, sheetDates: [first, last] }: Sample): string {
  if (logged?.event.start) return `${words.gives({ isLog: true, value: logged.event.start.slice(0, 10) })}.`;
  if (first === undefined) return words.sheetHasNoDate();
  return last === undefined ? `${words.gives({ isLog: false, value: first })}.` : words.sheetDates({ first, last });
}
