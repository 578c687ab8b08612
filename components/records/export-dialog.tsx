import type { ReadAction } from '../../src/hx/index.js';
import { describeFilters, type Filter } from '../../src/plankton/exploring/filter.js';
import { type TableExport, TableShape } from '../../src/plankton/publishing/export-options.js';
import { Icon } from '../ui/icon.js';
import { Dialog } from '../ui/index.js';

const SHAPES: Record<TableShape, { title: string; about: string }> = {
  long: {
    title: 'Long',
    about: 'A row for each record, with its value as the sheet gave it. Ringnet can import it again.',
  },
  matrix: {
    title: 'Matrix',
    about:
      'A row for each sample and a column for each taxon. Stages and sexes are added up, and counts, weights and volumes are divided by their split fraction.',
  },
};

interface Props {
  filters: readonly Filter[];
  query: string;
  actions: { exportRecords: ReadAction<typeof TableExport> };
}

// With a `download` attribute, a browser would hide the message of an export that is refused.
export function ExportDialog({ filters, query, actions }: Props): JSX.Element {
  return (
    <Dialog title="Export records" subtitle={describeFilters(filters) || 'All records'}>
      {TableShape.options.map((shape) => (
        <div class="export-shape">
          <h3 class="h6" safe>
            {SHAPES[shape].title}
          </h3>
          <p safe>{SHAPES[shape].about}</p>
          {(['csv', 'xlsx'] as const).map((format) => (
            <a class="btn btn-outline-secondary" href={actions.exportRecords.url({ query, shape, format })}>
              <Icon name="download" />
              <span safe>{`${SHAPES[shape].title} ${format === 'csv' ? 'CSV' : format}`}</span>
            </a>
          ))}
        </div>
      ))}
    </Dialog>
  );
}
