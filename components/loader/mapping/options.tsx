export function Options({ words, chosen }: { words: Readonly<Record<string, string>>; chosen?: string }): JSX.Element {
  return (
    <>
      {Object.entries(words).map(([value, label]) => (
        <option value={value} selected={value === chosen} safe>
          {label}
        </option>
      ))}
    </>
  );
}
