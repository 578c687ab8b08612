import { say } from '../../src/base/message.js';
import type { Action } from '../../src/hx/index.js';
import type { Report } from '../../src/plankton/importing/report.js';
import { reasonOf } from '../../src/plankton/model/mapping.js';
import { type Query, queriesAbout } from '../../src/plankton/reading/doubts.js';
import { type AcceptMapping, shownAs } from '../../src/uploads/sheets/forms.js';
import type { Upload } from '../../src/uploads/sheets/upload.js';
import { Alert, formFor } from '../ui/index.js';
import { answerFields, mappingUrl, readingFields, uploadPanel } from './regions.js';
import { words } from './words.js';

export interface QuestionActions {
  acceptMapping: Action<typeof AcceptMapping>;
}

interface Props {
  upload: Upload;
  report: Report;
  actions: QuestionActions;
}

const EXAMPLES = 4;

/** What the user must say before the rest of the sheet is checked. */
export function Questions(props: Props): JSX.Element {
  return (
    <>
      {props.report.questions.map((question) => (
        <Alert tone="warning">
          <p safe>{say(question)}</p>
          {question.option === 'mapping' && <Proposal {...props} />}
        </Alert>
      ))}
    </>
  );
}

function Proposal({ upload, actions }: Props): JSX.Element {
  const { id: uploadId, revision, preview } = upload;
  const queries = preview?.mapping ? queriesAbout(preview.mapping) : [];
  const form = actions.acceptMapping.form(
    { uploadId, revision, shown: shownAs(upload) },
    { target: uploadPanel(uploadId), include: readingFields(uploadId) },
  );
  const { Form } = formFor(form);
  return (
    <Form class="queries">
      {queries.length > 0 && <p safe>{words.queries({ count: queries.length })}</p>}
      <div id={answerFields(uploadId).id}>
        {queries.map((query, at) => (
          <Asked query={query} id={`${answerFields(uploadId).id}-${at}`} chosen={upload.options.answers?.[at] ?? 0} />
        ))}
      </div>
      <div class="d-flex flex-wrap gap-2">
        <button type="submit" class="btn btn-primary">
          {words.accept()}
        </button>
        <a class="btn btn-outline-secondary" href={mappingUrl(uploadId)}>
          {words.correct()}
        </a>
      </div>
    </Form>
  );
}

function Asked({ query, id, chosen }: { query: Query; id: string; chosen: number }): JSX.Element {
  const { about, question, entries, answers } = query;
  const [first] = entries;
  const cells = [...new Set(entries.flatMap(({ evidence }) => evidence?.examples ?? []))].slice(0, EXAMPLES);
  const examples =
    about === 'values'
      ? entries.slice(0, EXAMPLES).map(({ header, evidence }) => `${header} (${evidence?.examples.join(' · ') ?? ''})`)
      : cells;
  const reason = first && about !== 'values' ? say(reasonOf(first) ?? '') : '';
  return (
    <div class="query">
      <label for={id} safe>
        {say(question)}
      </label>
      <select id={id} name="answers" class="form-select" aria-describedby={`${id}-why`}>
        {answers.map(({ label }, number) => (
          <option value={String(number)} selected={number === chosen} safe>
            {say(label)}
          </option>
        ))}
      </select>
      <small class="query-why" id={`${id}-why`} safe>
        {`${examples.length > 0 ? words.examples({ examples: examples.join(' · ') }) : ''} ${reason}`}
      </small>
    </div>
  );
}
