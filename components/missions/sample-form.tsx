import type { Action } from '../../src/hx/index.js';
import {
  type Clash,
  fingerprintOf,
  type Sample,
  type SampleCorrection,
  type SampleDetails,
} from '../../src/plankton/model/sample.js';
import { formFor } from '../ui/index.js';
import { SampleClash, sampleFieldLabel } from './sample-clash.js';

interface Props {
  sample: Sample;
  /** Of a save that was not made, because someone else's came first. */
  clash?: Clash;
  actions: { correctSample: Action<typeof SampleCorrection> };
}

/** Starts from the corrections alone, so that saving it does not pin what the sheet says. */
export function SampleForm({ sample, clash, actions }: Props): JSX.Element {
  const { name, kind, station, correction, sheetDates } = sample;
  const form = actions.correctSample.form({ sample: name, kind, seen: fingerprintOf(correction) });
  const { FormDialog, Field } = formFor(form, { initial: clash?.merged ?? correction });
  const asRead = (field: keyof SampleDetails): JSX.HtmlInputTag => ({
    autocomplete: 'off',
    placeholder:
      correction[field] === undefined && sample[field] !== null ? `The sheet gives ${sample[field]}` : undefined,
  });
  return (
    <FormDialog
      title={`Sample ${name}`}
      subtitle={station === null ? '' : `Station ${station}`}
      footer="An empty field stays as the sheet gave it."
    >
      {clash !== undefined && <SampleClash clash={clash} />}
      <div class="field-pair">
        <Field name="date" help={datesHelp(sheetDates)} />
        <Field name="time" label={sampleFieldLabel('time')} attributes={asRead('time')} />
      </div>
      <div class="field-pair">
        <Field
          name="latitude"
          label="Latitude (°N)"
          help="Decimal; south is negative."
          attributes={asRead('latitude')}
        />
        <Field
          name="longitude"
          label="Longitude (°E)"
          help="Decimal; west is negative."
          attributes={asRead('longitude')}
        />
      </div>
      <Field name="volume_filtered" label="Volume filtered (m³)" attributes={asRead('volume_filtered')} />
      <div class="field-pair">
        {(['station', 'event', 'min_depth', 'max_depth', 'gear', 'mesh'] as const).map((field) => (
          <Field name={field} label={sampleFieldLabel(field)} attributes={asRead(field)} />
        ))}
      </div>
    </FormDialog>
  );
}

function datesHelp([first, last]: readonly string[]): string {
  if (last !== undefined) return `The sheet’s rows disagree: they run from ${first} to ${last}.`;
  return `The sheet gives ${first ?? 'no date'}.`;
}
