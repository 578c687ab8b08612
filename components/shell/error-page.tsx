import { Alert } from '../ui/index.js';
import { PageHeading } from './page-heading.js';
import { sentences, words } from './words.js';

export function ErrorPage({ message }: { message: string }): JSX.Element {
  return (
    <>
      <PageHeading title={words.didNotWork()} />
      <Alert tone="danger">
        <span safe>{message}</span>
      </Alert>
      <p>{sentences.goBack({ link: (safeText) => <a href="/">{safeText}</a> })}</p>
    </>
  );
}
