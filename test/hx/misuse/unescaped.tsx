// The second component must fail xss-scan.
export const Escaped = ({ name }: { name: string }) => <p safe>{name}</p>;
export const Unescaped = ({ name }: { name: string }) => <p>{name}</p>;
