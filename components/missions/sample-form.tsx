import type { Action } from '../../src/hx/index.js';
import type { Sample, SampleCorrection, SampleDetails } from '../../src/plankton/model/sample.js';
import { formFor } from '../ui/index.js';

interface Props {
  sample: Sample;
  actions: { correctSample: Action<typeof SampleCorrection> };
}

/** Starts from the corrections alone, so that saving it does not pin what the sheet says. */
export function SampleForm({ sample, actions }: Props): JSX.Element {
  const { name, station, correction, sheetDates } = sample;
  const { FormDialog, Field } = formFor(actions.correctSample.form({ sample: name }), { initial: correction });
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
      <Field name="date" help={datesHelp(sheetDates)} />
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
    </FormDialog>
  );
}

function datesHelp([first, last]: readonly string[]): string {
  if (last !== undefined) return `The sheet’s rows disagree: they run from ${first} to ${last}.`;
  return `The sheet gives ${first ?? 'no date'}.`;
}
