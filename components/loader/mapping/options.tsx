import { say, type Wording } from '../../../src/base/message.js';
import { translated } from '../../../src/plankton/model/codes.js';

interface Props {
  words: Readonly<Record<string, string | (() => Wording)>>;
  chosen?: string;
}

export function Options({ words, chosen }: Props): JSX.Element {
  return (
    <>
      {Object.entries(words).map(([value, label]) => (
        <option value={value} selected={value === chosen} safe>
          {typeof label === 'string' ? translated(label) : say(label())}
        </option>
      ))}
    </>
  );
}
