import { Alert } from '../ui/index.js';
import { PageHeading } from './page-heading.js';

export function ErrorPage({ message }: { message: string }): JSX.Element {
  return (
    <>
      <PageHeading title="That did not work" />
      <Alert tone="danger">
        <span safe>{message}</span>
      </Alert>
      <p>
        Go back to try again, or to the <a href="/">first page</a>.
      </p>
    </>
  );
}
