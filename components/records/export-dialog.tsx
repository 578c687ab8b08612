import type { ReadAction } from '../../src/hx/index.js';
import { describeFilters, type Filter } from '../../src/plankton/exploring/filter.js';
import { SYNTHETIC_MISSION } from '../../src/plankton/model/mission.js';
import { type TableExport, TableShape } from '../../src/plankton/publishing/export-options.js';
import { Icon } from '../ui/icon.js';
import { Alert, Dialog } from '../ui/index.js';
import { words } from './words.js';

const SHAPES = {
  long: { title: words.long, about: words.aboutLong },
  matrix: { title: words.matrix, about: words.aboutMatrix },
  samples: { title: words.samples, about: words.aboutSamples },
} satisfies Record<TableShape, object>;

interface Props {
  filters: readonly Filter[];
  query: string;
  isSynthetic: boolean;
  actions: { exportRecords: ReadAction<typeof TableExport> };
}

// With a `download` attribute, a browser would hide the message of an export that is refused.
export function ExportDialog({ filters, query, isSynthetic, actions }: Props): JSX.Element {
  return (
    <Dialog title={words.exportRecords()} subtitle={describeFilters(filters) || words.allRecords()}>
      {isSynthetic && (
        <Alert tone="warning">
          <span safe>{words.holdsSynthetic({ mission: SYNTHETIC_MISSION })}</span>
        </Alert>
      )}
      {TableShape.options.map((shape) => (
        <div class="export-shape">
          <h3 class="h6">{SHAPES[shape].title()}</h3>
          <p>{SHAPES[shape].about()}</p>
          {(['csv', 'xlsx'] as const).map((format) => (
            <a class="btn btn-outline-secondary" href={actions.exportRecords.url({ query, shape, format })}>
              <Icon name="download" />
              <span safe>{`${SHAPES[shape].title()} ${format === 'csv' ? 'CSV' : format}`}</span>
            </a>
          ))}
        </div>
      ))}
    </Dialog>
  );
}
