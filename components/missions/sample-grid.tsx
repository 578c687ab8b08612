import type { Action } from '../../src/hx/index.js';
import type { SampleListing } from '../../src/plankton/model/sample.js';
import { cellFields, type EditedRow, hasProblem, type SampleTableEdit } from '../../src/plankton/model/sample-cells.js';
import { Alert, formFor } from '../ui/index.js';
import { samplesUrl } from './addresses.js';
import { SAMPLES_CHANGED, samplesPanel } from './regions.js';
import { fieldLabel, sampleName, words } from './sample-words.js';

interface Props {
  missionId: number;
  rows: readonly EditedRow[];
  listing: SampleListing;
  actions: { saveSamples: Action<typeof SampleTableEdit>; showSamples: Action<typeof SampleListing> };
}

/** The table of samples with a field in each cell. It takes the place of their panel until it is saved. */
export function SampleGrid({ missionId, rows, listing, actions }: Props): JSX.Element {
  const inPlace = { target: samplesPanel, swap: 'outerHTML' } as const;
  const { Form } = formFor(actions.saveSamples.form(listing, inPlace));
  const first = rows.find(hasProblem) ?? rows[0];
  return (
    <section id={samplesPanel.id} class="panel" aria-label={words.samples()}>
      <span hidden {...actions.showSamples(listing, { ...inPlace, trigger: SAMPLES_CHANGED })} />
      <h2>{words.editTable()}</h2>
      <p class="form-text">{words.gridHelp()}</p>
      <Form>
        {rows.some(hasProblem) && <Alert tone="danger">{words.nothingSaved()}</Alert>}
        <div class="table-responsive">
          <table class="table sample-grid" data-too-large={words.blockTooLarge()} data-unknown={words.blockUnknown()}>
            <thead>
              <tr>
                <th scope="col">{words.sample()}</th>
                {cellFields.map((field) => (
                  <th scope="col" safe>
                    {fieldLabel(field)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <GridRow row={row} takesFocus={row === first} />
              ))}
            </tbody>
          </table>
        </div>
        <div class="grid-buttons">
          <button type="submit" class="btn btn-primary">
            {words.save()}
          </button>
          <a
            href={samplesUrl(missionId, listing)}
            class="btn btn-outline-secondary"
            {...actions.showSamples(listing, inPlace)}
          >
            {words.cancel()}
          </a>
          <span class="text-danger-emphasis" role="alert" data-paste-problem />
        </div>
      </Form>
    </section>
  );
}

function GridRow({ row: { sample, cells }, takesFocus }: { row: EditedRow; takesFocus: boolean }): JSX.Element {
  const first = cells.find(({ problem }) => problem !== undefined) ?? cells[0];
  return (
    <tr data-sample={sample.name}>
      <th scope="row">
        <input type="hidden" name="sampleIds" value={String(sample.id)} />
        <span safe>{sampleName(sample)}</span>
      </th>
      {cells.map((cell) => {
        const { field, typed, seen, problem } = cell;
        const problemId = problem && `sample-${sample.id}-${field}-problem`;
        return (
          <td data-field={field}>
            <input type="hidden" name="seen" value={seen} />
            <input
              type="text"
              name="cells"
              value={typed}
              maxlength={300}
              autocomplete="off"
              autofocus={takesFocus && cell === first}
              class="form-control form-control-sm"
              aria-label={words.cellOf({ field: fieldLabel(field), sample: sampleName(sample) })}
              aria-invalid={problem && 'true'}
              aria-describedby={problemId}
            />
            {problem !== undefined && (
              <div id={problemId} class="hx-errors" safe>
                {problem}
              </div>
            )}
          </td>
        );
      })}
    </tr>
  );
}
