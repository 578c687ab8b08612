import { say, type Wording } from '../../../src/base/message.js';

interface Props {
  words: Readonly<Record<string, string | (() => Wording)>>;
  chosen?: string;
}

export function Options({ words, chosen }: Props): JSX.Element {
  return (
    <>
      {Object.entries(words).map(([value, label]) => (
        <option value={value} selected={value === chosen} safe>
          {typeof label === 'string' ? label : say(label())}
        </option>
      ))}
    </>
  );
}
